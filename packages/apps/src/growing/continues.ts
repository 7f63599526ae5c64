/** `startsWith` compares a character at a time, and is many times slower on a long text. */
export const continues = (text: string, start: string): boolean => text.slice(0, start.length) === start;
