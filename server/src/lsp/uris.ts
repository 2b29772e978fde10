import { URI } from "vscode-uri";

/** The path of a file on this machine, in the form that formats use. Undefined for any other kind of URI. */
export function pathOfUri(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  if (parsed.scheme !== "file") return undefined;
  if (parsed.authority && parsed.authority !== "localhost") return `//${parsed.authority}${parsed.path}`;
  return parsed.path.replace(/^\/(?=[a-z]:)/i, "");
}

export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}
