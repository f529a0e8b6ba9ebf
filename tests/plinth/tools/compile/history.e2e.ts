import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import path from "node:path";
import { after, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { picker, SmallProject } from "./small-project";

type Files = Readonly<Record<string, string>>;

const SEED = Number(process.env.SEED ?? 1);
const STEPS = Number(process.env.STEPS ?? 40);
const SOURCES = ["src", "tests/unit"];
const OUTPUTS = { game: "out", specs: "build/specs" } as const;

/** Each file's versions. Nearly every one changes the Luau, or the errors, of a file that has not been edited. */
const VERSIONS: Readonly<Record<string, readonly string[]>> = {
	"src/shared/level.ts": ["export const enum Level { Top = 1 }", "export const enum Level { Top = 2 }"],
	"src/shared/bag.ts": [
		"export function bag() { return [1]; }",
		"export function bag() { return new Set([1]); }",
		"export function bag(): number[] { return [2]; }",
		"export function bag(): number[] { return [3]; }",
		"export function bag(): Set<number> { return new Set([3]); }",
	],
	"src/shared/door.ts": [
		"export const door = { open: () => 1 };",
		"export const door = { open: function () { return 1; } };",
		"export const door = { open: (): number => 2 };",
	],
	"src/shared/box.ts": [
		"export class Box { readonly items; constructor() { this.items = [1]; } }",
		"export class Box { readonly items; constructor() { this.items = new Set([1]); } }",
	],
	"src/shared/label.ts": ["", 'label = "";'].map(
		(reset) => `let label: string | string[] = ["a"]; label = ["b"];
			export const read = () => label;
			export function reset(): void { ${reset} }`,
	),
	"src/shared/hall.ts": ['export { bag } from "./bag"; export * from "./level";'],
	"src/shared/globals.d.ts": ["declare const enum Rate { Fast = 1 }", "declare const enum Rate { Fast = 2 }"],
	"src/shared/plain.luau": ["return 1", "return 2", "\uFEFFreturn 3"],
	"src/server/main.server.ts": [
		`import { Box } from "shared/box";
		import { door } from "shared/door";
		import { bag, Level } from "shared/hall";
		print(Level.Top, door.open(), bag().size(), new Box().items.size());`,
	],
	"src/server/reader.ts": ['import { read } from "shared/label"; export const isSet = !!read();'],
	"src/client/rate.ts": ["export const rate = Rate.Fast;"],
	"tests/unit/bag.spec.ts": ['import { bag } from "shared/hall"; export = () => bag().size();'],
};

const first: Files = Object.fromEntries(Object.entries(VERSIONS).map(([file, [text]]) => [file, text]));
const without = (files: Files, gone: string): Files =>
	Object.fromEntries(Object.entries(files).filter(([file]) => file !== gone));

describe("what a compile writes", () => {
	const [lived, clean] = [new SmallProject({ after }), new SmallProject({ after })];
	const empty = lived.read(...SOURCES);

	function setSources(project: SmallProject, files: Files): void {
		const [present, wanted] = [project.read(...SOURCES), { ...empty, ...files }];
		for (const file of Object.keys(present)) if (!(file in wanted)) project.folder.remove(file);
		for (const [file, text] of Object.entries(wanted)) if (present[file] !== text) project.folder.write(file, text);
	}

	/** The errors, or else the output with its line maps. */
	async function outcomeOf(project: SmallProject, target: keyof typeof OUTPUTS): Promise<unknown> {
		try {
			await project.compile(target);
		} catch (error) {
			assert.match(String(error), /UserError/);
			return "failed";
		}
		const { scripts } = JSON.parse(project.folder.read(`build/compiled/${target}.json`)) as {
			scripts: { source: string; lines: number[] }[];
		};
		return [project.read(OUTPUTS[target]), scripts.map(({ source, lines }) => [source, lines])];
	}

	/** Compiles `files` on top of whatever came before, and from nothing. Returns whether they compile. */
	async function expectAsClean(files: Files, target: keyof typeof OUTPUTS, history: string): Promise<boolean> {
		for (const built of ["out", "build"]) rmSync(clean.folder.path(built), { recursive: true, force: true });
		for (const project of [lived, clean]) setSources(project, files);
		const [actual, expected] = await Promise.all([outcomeOf(lived, target), outcomeOf(clean, target)]);
		assert.deepEqual(actual, expected, `The ${target} differs from a clean build after:\n${history}`);
		return expected !== "failed";
	}

	it("is whole again after a file is deleted, the build fails, and the file is restored", async () => {
		for (const target of ["game", "specs"] as const) {
			assert.equal(await expectAsClean(first, target, "nothing"), true);
			assert.equal(await expectAsClean(without(first, "src/shared/bag.ts"), target, "a delete"), false);
			assert.equal(await expectAsClean(first, target, "a restore"), true);
		}
	});

	it("follows each edit into the files that it reaches", async () => {
		for (const [file, [, ...later]] of Object.entries(VERSIONS)) {
			for (const text of later) assert.equal(await expectAsClean({ ...first, [file]: text }, "game", text), true);
		}
	});

	it(`equals a clean build's after any history (seed ${SEED})`, async () => {
		const pick = picker(SEED);
		const good = [first];
		const builds: Files[] = [];
		const history: string[] = [];
		let files = first;

		const moves: Record<string, (file: string) => Files | Promise<Files>> = {
			edit: (file) => ({ ...files, [file]: pick(VERSIONS[file] ?? [`${files[file]}\n`]) }),
			spoil: (file) => ({
				...files,
				[file]: `${files[file]}\n${pick(["(", "nowhere;", "let any: any; any.b;"])}`,
			}),
			delete: (file) => without(files, file),
			rename(file) {
				const { dir, name, ext } = path.posix.parse(file);
				const names = [`${name}/index${ext}`, `${name.toUpperCase()}${ext}`, `${name}.tsx`];
				return { ...without(files, file), [`${dir}/${pick(names)}`]: files[file] };
			},
			restore: () => pick(good),
			// What a compile that was cut short could leave: any file old, half written or missing.
			tear() {
				for (const [file, text] of Object.entries(pick([{}, ...builds]))) {
					const left = pick([undefined, undefined, text, text.slice(0, text.length / 2), ""]);
					if (left === "") rmSync(lived.folder.path(file), { force: true });
					else if (left !== undefined) lived.folder.write(file, left);
				}
				return files;
			},
			// Saved and changed back while the compiler is reading.
			async race(file) {
				lived.folder.write("src/shared/empty.ts", "// Something to compile.");
				const compiling = lived.compile("game").catch(() => undefined);
				await sleep(pick([0, 20, 60]));
				lived.folder.write(file, pick(VERSIONS[file] ?? [""]));
				await compiling;
				return files;
			},
		};

		for (let step = 0; step < STEPS; step++) {
			const isBroken = files !== good.at(-1);
			const move = pick([
				...Object.keys(moves),
				"edit",
				"edit",
				...Array<string>(isBroken ? 9 : 0).fill("restore"),
			]);
			const [file, target] = [pick(Object.keys(files)), pick(["game", "specs"] as const)];
			files = await moves[move](file);
			history.push(`${move} ${file}, compile ${target}`);
			if (await expectAsClean(files, target, history.join("\n"))) good.push(files);
			builds.push(lived.read("out", "build/specs", "build/compiled"));
		}
		assert.ok(good.length > STEPS / 4 && good.length < STEPS, "The history should mix good and failed compiles.");
	});

	it("equals a clean build's after Ctrl-C", async () => {
		const edited = { ...first, "src/shared/level.ts": VERSIONS["src/shared/level.ts"][1] };
		await expectAsClean(first, "game", "nothing");
		setSources(lived, edited);
		const build = lived.folder.start("build");
		// The stamp goes as the compile begins.
		while (lived.folder.has("build/compiled/game.stamp") && build.child.exitCode === null) await sleep(10);
		await build.interrupt();
		assert.equal(await expectAsClean(edited, "game", "Ctrl-C"), true);
	});

	it("is recorded alike in any folder, so that a project that moves need not compile again", async () => {
		await expectAsClean(first, "game", "nothing");
		const [here, there] = [lived, clean].map(({ folder }) => folder.read("build/compiled/game.json"));
		assert.equal(here, there);
	});

	it("is what roblox-ts's own command writes", async () => {
		await expectAsClean(first, "game", "nothing");
		clean.folder.remove("out");
		const flags = ["--noInclude", "--rojo", "build/projects/default.project.json"];
		const { code, output } = await clean.folder.spawn(process.execPath, [
			"node_modules/roblox-ts/out/CLI/cli.js",
			...flags,
		]).ended;
		assert.equal(code, 0, output);
		assert.deepEqual(lived.read("out"), without(clean.read("out"), "out/tsconfig.tsbuildinfo"));
	});
});
