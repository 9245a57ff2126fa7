export const PASSWORD = { kind: "password", value: "correct horse battery" } as const;

/** A test that connects gives it the port and host key of a server of its own. */
export const DESTINATION = {
  district: "03",
  host: "127.0.0.1",
  port: 1,
  user: "district03",
  hostKey: `SHA256:${"A".repeat(43)}`,
  deliverTo: "in",
  collectFrom: "out",
  collectMinutes: 60,
  holdsCopies: false,
};
