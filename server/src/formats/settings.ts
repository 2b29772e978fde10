/** What the user has said about the programs that read their files. Whatever is left out is worked out or assumed. */
export interface Settings {
  readonly dialects?: { readonly codeowners?: "github" | "gitlab" };
}
