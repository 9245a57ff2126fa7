import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { send, unreachable } from "./client";
import { listReportKinds } from "./operations/reports";

test("a failure of TLS, or of the connection, is named", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const origin = `https://127.0.0.1:${server.address().port}`;
  const ask = () => send(listReportKinds, {}, { origin });
  await expect(ask()).rejects.toThrow(/wrong version number\. It does not answer in TLS/);
  await once(server.close(), "close");
  await expect(ask()).rejects.toThrow(/cannot be reached: connect ECONNREFUSED/);
});

test.each([
  [new Error("self-signed certificate"), /: self-signed certificate\. .*NODE_EXTRA_CA_CERTS/],
  [new Error("certificate has expired"), /: certificate has expired\. Check/],
  [new AggregateError([new Error("connect ECONNREFUSED ::1:1")]), /: connect ECONNREFUSED/],
  [undefined, /^The server cannot be reached\. Check/],
])("the cause %s is told", (cause, message) => {
  expect(unreachable("", new TypeError("fetch failed", { cause })).message).toMatch(message);
});
