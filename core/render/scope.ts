/** How to render. */
export interface RenderOptions {
  /** The address of the page. Menus mark the link that matches it. */
  url?: string | URL | undefined;
  /** Indent between block elements, where white space does not show. Prepared content stays as it is. */
  pretty?: boolean | undefined;
  /** Write XML, for feeds and sitemaps. */
  xml?: boolean | undefined;
  /** The Content Security Policy nonce for every script, style and stylesheet link. */
  nonce?: string | undefined;
  /** What generated ids start with. Default: `"bk-p"` in a document, and otherwise `"bk-"`. */
  idPrefix?: string | undefined;
  /** @internal Called when an error boundary shows its fallback, so that a cache can refuse the page. */
  _onCaught?: (() => unknown) | undefined;
}

/** A key for a value that reaches any depth of a tree. */
export interface Context<T> {
  /** The value where no provider gave one. */
  readonly fallback: T;
}

/** What a function in a tree knows at render time. It never changes, so it stays right after an `await`. */
export class Scope {
  /** @internal */
  constructor(
    private readonly options: RenderOptions,
    private readonly outer: Scope | null = null,
    private readonly context: Context<unknown> | null = null,
    private readonly value?: unknown,
  ) {}

  /** The `url` option, as a string. */
  get url(): string | undefined {
    return this.options.url?.toString();
  }

  /** The `nonce` option. */
  get nonce(): string | undefined {
    return this.options.nonce;
  }

  /** The value of the nearest provider, or else the context's fallback. */
  get<T>(context: Context<T>): T {
    if (this.context === context) return this.value as T;
    return this.outer === null ? context.fallback : this.outer.get(context);
  }

  /** @internal */
  _caught(): void {
    this.options._onCaught?.();
  }

  /** @internal */
  _with<T>(context: Context<T>, value: T): Scope {
    return new Scope(this.options, this, context, value);
  }
}
