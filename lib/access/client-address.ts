import { isIPv4, isIPv6, SocketAddress } from "node:net";

/** Some proxies add the caller's port: `192.0.2.7:5150`, or `[2001:db8::7]:5150`. */
function withoutPort(written: string): string {
  return (/^\[(.+)\](?::\d+)?$/.exec(written) ?? /^([\d.]+):\d+$/.exec(written))?.[1] ?? written;
}

/**
 * The caller's address, in one spelling however the proxy wrote it. The last one listed is the one
 * that the nearest proxy saw. A client can write those before it.
 */
export function clientAddress(headers: Headers): string {
  const address = withoutPort(headers.get("x-forwarded-for")?.split(",").at(-1)?.trim() ?? "");
  if (isIPv4(address)) return address;
  if (!isIPv6(address)) return "an unknown address";
  const usual = new SocketAddress({ address: address.replace(/%.*/, ""), family: "ipv6" }).address;
  return usual.replace(/^::ffff:(?=\d+\.)/, "");
}

/** One machine can take any IPv6 address of its network, which the first four groups name. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split("::").map((half) => half.match(/[^:]+/g) ?? []);
  const zeros = Array<string>(8 - head.length - tail.length).fill("0");
  return `${[...head, ...zeros, ...tail].slice(0, 4).join(":")}::/64`;
}
