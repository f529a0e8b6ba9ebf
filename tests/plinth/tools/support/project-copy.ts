import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { listTree } from "../../../../tools/project/compile/files";
import { RECORDS } from "../../../../tools/project/compile/records";
import { ROOT } from "../../../../tools/project/paths";
import { Outcome, Running } from "./running";

const NOT_SOURCE = ["node_modules", "out", "build", ".git", ".env"];

/** A test's context, or `{ after }` from node:test to share something among a file's tests. */
export interface Owner {
	after(cleanUp: () => unknown): void;
}

/** Hard links where the disk allows them. A symbolic link would not do: roblox-ts follows it out of the project. */
function linkTree(from: string, to: string): void {
	fs.mkdirSync(to);
	for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
		const [source, copy] = [path.join(from, entry.name), path.join(to, entry.name)];
		if (entry.isDirectory()) linkTree(source, copy);
		else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), copy);
		else if (entry.name === ".package-lock.json") fs.copyFileSync(source, copy);
		else {
			try {
				fs.linkSync(source, copy);
			} catch {
				fs.copyFileSync(source, copy);
			}
		}
	}
}

/** A folder in which a test edits files and runs commands as a user would. */
export class Folder {
	constructor(
		readonly root: string,
		private readonly started: Running[] = [],
	) {}

	/** An empty folder, with a space and an accent in its path, that goes when its owner ends. */
	static temporary(owner: Owner): Folder {
		const folder = new Folder(fs.realpathSync.native(fs.mkdtempSync(path.join(tmpdir(), "plinth café "))));
		owner.after(async () => {
			await Promise.all(folder.started.map((running) => running.interrupt()));
			fs.rmSync(folder.root, { recursive: true, force: true, maxRetries: 5 });
		});
		return folder;
	}

	child(name: string): Folder {
		return new Folder(this.path(name), this.started);
	}

	path(file: string): string {
		return path.join(this.root, file);
	}

	has(file: string): boolean {
		return fs.existsSync(this.path(file));
	}

	read(file: string): string {
		return fs.readFileSync(this.path(file), "utf8");
	}

	write(file: string, content: string | Buffer): void {
		fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
		fs.writeFileSync(this.path(file), content);
	}

	remove(file: string): void {
		fs.rmSync(this.path(file), { recursive: true });
	}

	/** Starts any program here. */
	spawn(program: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Running {
		const running = new Running(program, args, this.root, env);
		this.started.push(running);
		return running;
	}

	/** Starts `npm run <script> -- <args>`. */
	start(script: string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}): Running {
		return this.spawn("npm", ["run", "--silent", script, "--", ...args], env);
	}

	/** Runs `npm run <script> -- <args>` to its end. */
	run(script: string, ...args: string[]): Promise<Outcome> {
		return this.start(script, args).ended;
	}

	/** Like `run`, but fails the test unless the script succeeds. Gives its output. */
	async succeed(script: string, ...args: string[]): Promise<string> {
		const { code, output } = await this.run(script, ...args);
		assert.equal(code, 0, `npm run ${[script, ...args].join(" ")} failed:\n${output}`);
		return output;
	}
}

/**
 * Installs this project's packages in `folder`, with no download. It also gets the scripts that have been compiled
 * here, which the compiler takes only where their inputs are the same.
 */
export function linkPackages(folder: Folder): void {
	linkTree(path.join(ROOT, "node_modules"), folder.path("node_modules"));
	for (const record of listTree(RECORDS).files.filter((file) => file.endsWith(".json"))) {
		fs.cpSync(path.join(ROOT, record), folder.path(record));
	}
}

/** A temporary copy of this project with nothing built: like a fresh clone, or one that has been installed. */
export function copyProject(owner: Owner, { installed = true } = {}): Folder {
	const copy = Folder.temporary(owner);
	for (const name of fs.readdirSync(ROOT).filter((entry) => !NOT_SOURCE.includes(entry))) {
		fs.cpSync(path.join(ROOT, name), copy.path(name), { recursive: true });
	}
	if (installed) linkPackages(copy);
	return copy;
}
