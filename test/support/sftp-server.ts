import { createHash, generateKeyPairSync } from "node:crypto";
import * as fs from "node:fs";
import { createServer, type AddressInfo, type Socket } from "node:net";
import path from "node:path";
import ssh2, { type SFTPWrapper } from "ssh2";
import { onTestFinished } from "vitest";
import { DESTINATION, PASSWORD } from "./destination";
import { folderWith } from "./scratch-files";

const { STATUS_CODE, flagsToString } = ssh2.utils.sftp;

export function newKey() {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const text = privateKey.export({ type: "sec1", format: "pem" }).toString();
  const parsed = ssh2.utils.parseKey(text) as ssh2.ParsedKey;
  const digest = createHash("sha256").update(parsed.getPublicSSH()).digest("base64");
  return { text, parsed, fingerprint: `SHA256:${digest.slice(0, 43)}` };
}

export const USER_KEY = newKey();
const HOST_KEY = newKey();

type Mishap = "cut" | "cut after" | "stall" | "deny" | undefined;

function attributesOf(file: string) {
  const { mode, uid, gid, size, mtimeMs } = fs.statSync(file);
  return { mode, uid, gid, size, atime: 0, mtime: Math.floor(mtimeMs / 1000) };
}

/** An SFTP server on loopback, over a temporary folder that holds `in` and `out`. */
export class SftpServer {
  readonly root = folderWith();
  readonly hostKey = HOST_KEY.fingerprint;
  port = 0;
  /** The ways in which anyone has tried to sign in, and the requests made since. */
  readonly signIns: string[] = [];
  readonly requests: string[] = [];
  /** Asked before each request. */
  mishap: (request: string) => Mishap | Promise<Mishap> = () => undefined;
  private readonly sockets = new Set<Socket>();

  async start() {
    for (const folder of ["in", "out"]) fs.mkdirSync(this.at(folder));
    const ssh = new ssh2.Server({ hostKeys: [HOST_KEY.text] }, (client) => this.greet(client));
    const listener = createServer({ noDelay: true }, (socket) => {
      this.sockets.add(socket);
      ssh.injectSocket(socket);
    });
    await new Promise<void>((resolve) => listener.listen(0, "127.0.0.1", resolve));
    this.port = (listener.address() as AddressInfo).port;
    onTestFinished(() => (this.cut(), void listener.close()));
    return this;
  }

  at(...names: string[]) {
    return path.join(this.root, ...names);
  }

  namesIn(folder: string) {
    return fs.readdirSync(this.at(folder));
  }

  private cut() {
    for (const socket of this.sockets) socket.destroy();
  }

  private greet(client: ssh2.Connection) {
    client.on("error", () => undefined);
    client.on("authentication", (attempt) => {
      this.signIns.push(attempt.method);
      const isRight =
        (attempt.method === "password" && attempt.password === PASSWORD.value) ||
        (attempt.method === "publickey" && attempt.key.data.equals(USER_KEY.parsed.getPublicSSH()));
      if (isRight && attempt.username === DESTINATION.user) attempt.accept();
      else attempt.reject(["password", "publickey"]);
    });
    client.on("session", (accept) => accept().on("sftp", (open) => this.serve(open())));
  }

  private serve(sftp: SFTPWrapper) {
    const ok = (id) => sftp.status(id, STATUS_CODE.OK);
    const opened: { fd?: number; unlisted?: string }[] = [];
    const open = (id, what) => sftp.handle(id, Buffer.from(`${opened.push(what) - 1}`));
    const stat = (id, name) => sftp.attrs(id, attributesOf(this.at(name)));
    const answers = {
      STAT: stat,
      LSTAT: stat,
      REALPATH: (id, name) =>
        sftp.name(id, [{ filename: fs.realpathSync(this.at(name)), longname: "", attrs: {} }]),
      OPEN: (id, name, flags) =>
        open(id, { fd: fs.openSync(this.at(name), flagsToString(flags)!) }),
      OPENDIR: (id, name) => (this.namesIn(name), open(id, { unlisted: name })),
      READDIR: (id, handle) => {
        const folder = opened[handle].unlisted;
        opened[handle] = {};
        const entries = (folder ? this.namesIn(folder) : []).map((filename) => ({
          filename,
          longname: filename,
          attrs: attributesOf(this.at(folder!, filename)),
        }));
        return entries.length > 0 ? sftp.name(id, entries) : sftp.status(id, STATUS_CODE.EOF);
      },
      READ: (id, handle, at, length) => {
        // Less than was asked for, as a server may give.
        const bytes = Buffer.alloc(Math.min(length, 20_000));
        const count = fs.readSync(opened[handle].fd!, bytes, 0, bytes.length, at);
        return count ? sftp.data(id, bytes.subarray(0, count)) : sftp.status(id, STATUS_CODE.EOF);
      },
      WRITE: (id, handle, at, bytes) => (
        fs.writeSync(opened[handle].fd!, bytes, 0, bytes.length, at),
        ok(id)
      ),
      CLOSE: (id, handle) => (opened[handle].fd && fs.closeSync(opened[handle].fd), ok(id)),
      // It replaces what is there, as the worst of servers do.
      RENAME: (id, from, to) => (fs.renameSync(this.at(from), this.at(to)), ok(id)),
      REMOVE: (id, name) => (fs.rmSync(this.at(name)), ok(id)),
    };
    for (const [request, answer] of Object.entries(answers)) {
      sftp.on(request, async (id: number, ...rest: unknown[]) => {
        this.requests.push(request);
        const mishap = await this.mishap(request);
        if (mishap === "stall") return;
        if (mishap === "deny") return sftp.status(id, STATUS_CODE.PERMISSION_DENIED);
        if (mishap) this.cut();
        try {
          if (mishap !== "cut") answer(id, ...rest);
        } catch (error) {
          sftp.status(id, error.code === "ENOENT" ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE);
        }
      });
    }
  }
}
