/** Changes a host's config in any of its forms: an object, a promise, or a function that gives either. */
export function mapConfig<Config>(given: unknown, change: (config: Config) => Config, host: string): unknown {
  if (typeof given === 'function') return (...args: unknown[]) => mapConfig(given(...args), change, host);
  if (given instanceof Promise) return given.then((config) => mapConfig(config, change, host));
  if (typeof given === 'object' && given !== null && !Array.isArray(given)) return change(given as Config);
  throw new TypeError(`withFencelight takes ${host}'s config first, and then the settings.`);
}
