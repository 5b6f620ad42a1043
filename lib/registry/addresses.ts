// The formats for addresses: IP, URL and URI. Each takes linear time.

/** Leading zeros are refused, since some parsers read them as octal. */
export const isIpv4 = (text: string): boolean => /^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)(\.(?!$)|$)){4}$/.test(text);

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  // An IPv4 address may stand for the last two groups.
  const halves = text.replace(/[^:]+$/, (tail) => (isIpv4(tail) ? "0:0" : tail)).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  return (
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8)
  );
}

declare const URL: (new (text: string) => object) | undefined;

/** The length is bounded, since the URL parser is quadratic in a long international host. */
const HTTP_AUTHORITY = /^https?:\/\/([^/\\?#]{1,2048})(?:[/?#]|$)/i;
/** Matches a URL such as "https://https://example.com", where the second scheme would pass for a host. */
const SECOND_SCHEME = /^\w+:\/\/(?:[a-z]+:|https?)\/\//i;
const HOST_AND_PORT = /^(?:\[(.*)]|([^:[\]]*))(?::(\d*))?$/;
const SPACE_OR_CONTROL = new RegExp("[\\s\\p{Cc}]", "u");
const LABEL = /^[\w\u0080-\uffff-]+$/;
const NUMERIC_LABEL = /^(\d+|0x[\da-f]*)$/i;

/** The older forms of an IPv4 address, such as 127.1, which URLs still take. */
function isShortIpv4(labels: string[]): boolean {
  const limit = (i: number): number => (i < labels.length - 1 ? 256 : 256 ** (5 - labels.length));
  const valueOf = (label: string): number => (/^0\d/.test(label) ? +`0o${label}` : +label);
  return labels.length <= 4 && labels.every((label, i) => NUMERIC_LABEL.test(label) && valueOf(label) < limit(i));
}

function isHostName(host: string): boolean {
  // Escapes and full-width forms stand for the characters that a resolver will see.
  const name = decodeURIComponent(host)
    .normalize("NFKC")
    .replace(/\u3002/g, ".");
  const labels = name.replace(/\.$/, "").split(".");
  if (NUMERIC_LABEL.test(labels[labels.length - 1])) return isShortIpv4(labels);
  return labels.every((label) => LABEL.test(label)) && /[^._-]/.test(name);
}

/**
 * A host name that needs no further test. It has no "--", which marks an international name, and does not end in a
 * number.
 */
export const COMMON_HOST = "[a-z\\d]+(?:[.-][a-z\\d]+)*\\.[a-z]+";
const COMMON_URL = new RegExp(`^https?://${COMMON_HOST}(?::\\d{1,4})?(?:[/?#][!-~]*)?$`);

export const isUrl = (text: string): boolean => (text.length <= 2048 && COMMON_URL.test(text)) || isAnyUrl(text);

export function isAnyUrl(text: string): boolean {
  const authority = HTTP_AUTHORITY.exec(text)?.[1];
  const parts = authority && HOST_AND_PORT.exec(authority.slice(authority.lastIndexOf("@") + 1));
  if (!parts || SECOND_SCHEME.test(text) || SPACE_OR_CONTROL.test(text)) return false;
  const [, ipv6, host, port = 0] = parts;
  try {
    // The runtime's parser adds the rules for international names. Some runtimes have none, or one that takes anything.
    if (typeof URL === "function") new URL(text);
    return +port <= 65_535 && (ipv6 === undefined ? isHostName(host) : isIpv6(ipv6));
  } catch {
    return false;
  }
}

const SCHEME_AND_AUTHORITY = /^([a-z][a-z\d+.-]*):(?!(?:\/\/)?$)(?:\/\/([^/?#]*))?/i;
const NOT_IN_URI = /[<>"\\^`{|}]|%(?![\da-f]{2})/i;

export function isUri(text: string): boolean {
  const [, scheme, authority = ""] = SCHEME_AND_AUTHORITY.exec(text) ?? [];
  if (!scheme) return false;
  if (/^https?$/i.test(scheme)) return isUrl(text);
  // Credentials are read as in a URL, where a password need not be escaped.
  const credentials = authority.slice(0, authority.lastIndexOf("@") + 1);
  // Database drivers list several hosts, each with its port.
  const hosts = authority.slice(credentials.length).split(",");
  const isHost = (parts: string[] | null): boolean => !!parts && (parts[1] === undefined || isIpv6(parts[1]));
  return (
    !SPACE_OR_CONTROL.test(text) &&
    !NOT_IN_URI.test(text.replace(credentials, "")) &&
    hosts.every((host) => isHost(HOST_AND_PORT.exec(host)))
  );
}
