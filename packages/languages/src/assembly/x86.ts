import { oneOf } from '@fencelight/core';

/** `r0 r1 …`, for each prefix. */
export function numbered(prefixes: string, count: number): string {
  return prefixes.replace(/\S+/g, (prefix) => Array.from({ length: count }, (_, i) => prefix + i).join(' '));
}

export const x86Registers = (): string => `al ah ax eax rax bl bh bx ebx rbx cl ch cx ecx rcx dl dh dx edx rdx
  sil si esi rsi dil di edi rdi bpl bp ebp rbp spl sp esp rsp eip rip cs ds es fs gs ss
  ${numbered('r', 32).replace(/\S+/g, '$& $&b $&w $&d')} ${numbered('xmm ymm zmm', 32)} ${numbered('cr dr', 16)}
  ${numbered('st mm tmm k tr', 8)} ${numbered('bnd', 4)}`;

export const X86_SIZES = 'byte word dword qword tword oword yword zword tbyte xmmword ymmword zmmword';

/** What stands before an instruction and is not its mnemonic. */
export const x86Prefix = oneOf('lock rep repe repz repne repnz xacquire xrelease bnd notrack a16 a32 a64 o16 o32 o64');
