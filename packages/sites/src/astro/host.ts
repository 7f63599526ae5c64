// What is used of Astro's integration API, from version 5 on. Its own types would make it a dependency.

/** Astro 5 has none, and always uses unified. */
export interface Processor {
  readonly name: string;
  readonly options?: object;
}

export interface Setup {
  readonly config: {
    readonly root: URL;
    readonly markdown: object;
    readonly integrations?: readonly { readonly name: string }[];
    readonly adapter?: unknown;
  };
  readonly logger: { warn(message: string): void };
  updateConfig(config: object): unknown;
  injectScript(stage: 'page' | 'page-ssr', content: string): void;
}

export interface DevServer {
  readonly server: {
    readonly watcher: {
      add(files: string | string[]): unknown;
      on(event: 'all', listener: (event: string, file: string) => void): unknown;
      emit(event: 'change', file: string): unknown;
    };
  };
  readonly logger: { error(message: string): void };
  refreshContent?(options: object): Promise<void>;
}

export interface Integration {
  name: string;
  hooks: {
    'astro:config:setup'(setup: Setup): void;
    'astro:server:setup'(dev: DevServer): void;
    'astro:build:start'(): void;
  };
}

export const STARLIGHT = '@astrojs/starlight';
export const EXPRESSIVE_CODE = 'astro-expressive-code';

export const uses = ({ config }: Setup, name: string): boolean =>
  config.integrations?.some((integration) => integration.name === name) ?? false;
