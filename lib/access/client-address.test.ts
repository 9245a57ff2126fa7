import { expect, test } from "vitest";
import { clientAddress, networkOf } from "./client-address";

test.each([
  ["192.0.2.7", "192.0.2.7"],
  ["192.0.2.7:5150", "192.0.2.7"],
  ["198.51.100.1, 192.0.2.7:5150", "192.0.2.7"],
  ["::ffff:192.0.2.7", "192.0.2.7"],
  ["[::FFFF:c000:207]:5150", "192.0.2.7"],
  ["2001:db8::7", "2001:db8::7"],
  ["2001:0DB8:0:0:0:0:0:7", "2001:db8::7"],
  ["[2001:db8::7]", "2001:db8::7"],
  ["[2001:db8::7]:5150", "2001:db8::7"],
  ["fe80::7%eth0", "fe80::7"],
  ["192.0.2.7, unknown", "an unknown address"],
  ["192.0.2.700:5150", "an unknown address"],
  ["", "an unknown address"],
])("a caller forwarded as %j is at %s", (forwarded, address) => {
  expect(clientAddress(new Headers({ "x-forwarded-for": forwarded }))).toBe(address);
});

test.each([
  ["192.0.2.7", "192.0.2.7"],
  ["2001:db8::7", "2001:db8:0:0::/64"],
  ["2001:db8:0:0:1::", "2001:db8:0:0::/64"],
  ["2001::1:2:3:4:5", "2001:0:0:1::/64"],
  ["2001:db8:1:2:3:4:5:6", "2001:db8:1:2::/64"],
])("tries from %s count against %s", (address, network) => {
  expect(networkOf(address)).toBe(network);
});
