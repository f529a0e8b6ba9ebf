import { readFileSync } from "node:fs";
import ts from "typescript";
import type { Addable } from "../project/addable";
import { fromRoot } from "../project/paths";
import { UserError } from "../project/user-error";
import { addSaveFields } from "./add-save-fields";
import type { Change } from "./changes";
import { type CodeBase, isCode } from "./code-base";
import { MANIFEST, setDependency } from "./packages";
import { exportsOf, stemOf } from "./project-files";
import { bootstrapOf, SIDES, wiringOf } from "./recipes";
import { SAVE } from "./save-fields";
import { parseForEditing } from "./syntax-tree";
import { callWiring } from "./wire";

const GAME_PATH = /^(shared|server|client|tests|tools)\//;

/** A feature's files, by the path that each takes in the game. Those at the top of its folder only describe it. */
function filesOf(code: CodeBase, { folder }: Addable): Map<string, string> {
	const inside = code.files.filter((file) => file.startsWith(`${folder}/`));
	const entries = inside.map((file) => [file.slice(folder.length + 1), file] as const);
	return new Map(entries.filter(([target]) => target.includes("/")));
}

/** `wanted`, each after the other features that it imports from. Refuses if the game lacks anything else. */
export function withNeeds(code: CodeBase, wanted: readonly Addable[], all: readonly Addable[]): Addable[] {
	const ordered: Addable[] = [];
	const seen = new Set<Addable>();
	function visit(feature: Addable): void {
		if (seen.has(feature)) return;
		seen.add(feature);
		for (const file of [...filesOf(code, feature).values()].filter(isCode)) {
			for (const { fileName: from } of ts.preProcessFile(code.textOf(file)).importedFiles) {
				if (!GAME_PATH.test(from) || code.resolve(file, from) !== undefined) continue;
				const owner = all.find(({ folder }) => code.resolve(`${folder}/feature.json`, from) !== undefined);
				if (owner === undefined) throw new UserError(`${feature.name} needs ${from}, which this game lacks.`);
				visit(owner);
			}
		}
		ordered.push(feature);
	}
	wanted.forEach(visit);
	return ordered;
}

function refuseClashes(code: CodeBase, feature: Addable): void {
	const contractsIn = (file: string): string[] =>
		(isCode(file) && code.textOf(file).match(/\bcontract\("\w+"/g)) || [];
	const files = filesOf(code, feature);
	const [stems, contracts] = [[...files.keys()].map(stemOf), [...files.values()].flatMap(contractsIn)];

	const clashes = code.files.filter(
		(file) =>
			stems.includes(stemOf(file)) ||
			(file.startsWith("src/") && contractsIn(file).some((name) => contracts.includes(name))),
	);
	if (clashes.length === 0) return;
	const cause = `Nothing was added. These have the path, or the contract name, of a file of ${feature.name}:`;
	throw new UserError([cause, ...clashes].join("\n  "));
}

/** A module's file can outlast its feature, and the game would then stop as it asked the ServiceLocator for it. */
export function refuseIfUnwired(code: CodeBase, feature: Addable, arriving: readonly Addable[]): void {
	const textOf = (files: readonly string[]): string =>
		files.map((file) => (isCode(file) ? code.textOf(file) : "")).join();
	const inGame = code.files.filter((file) => file.startsWith("src/"));
	const game = textOf([...inGame, ...arriving.flatMap((each) => [...filesOf(code, each).values()])]);
	for (const [, name] of textOf([...filesOf(code, feature).values()]).matchAll(/ServiceLocator\.get\((\w+)\)/g)) {
		const wiring = new RegExp(`new ${name}[<(]|\\.register(As|Lazy)(<.*>)?\\(\\s*${name},`);
		if (!wiring.test(game)) throw new UserError(`${feature.name} needs ${name}, which this game does not wire.`);
	}
}

/** Works out every file that comes or changes with `features`, and touches none. */
export async function planAddition(code: CodeBase, features: readonly Addable[]): Promise<Change[]> {
	const forEditing = (file: string): ts.SourceFile => parseForEditing(file, code.textOf(file));
	const copies: Change[] = [];
	for (const feature of features) {
		refuseClashes(code, feature);
		refuseIfUnwired(code, feature, features);
		const files = filesOf(code, feature);
		for (const [file, source] of files) copies.push({ file, content: readFileSync(fromRoot(source)) });

		for (const [name, version] of Object.entries(feature.dependencies ?? {})) {
			if (!code.textOf(MANIFEST).includes(`"${name}"`)) setDependency(code, name, version);
		}

		const fields = `${feature.folder}/save-fields.ts`;
		if (code.files.includes(fields)) code.edit(SAVE, addSaveFields(forEditing(SAVE), code.sourceOf(fields)));

		for (const side of SIDES) {
			const wiring = wiringOf(side, feature.name);
			const source = files.get(wiring);
			if (source === undefined) continue;
			const [name] = exportsOf(code.sourceOf(source));
			code.edit(bootstrapOf(side), await callWiring(forEditing(bootstrapOf(side)), wiring, name));
		}
	}
	return [...copies, ...(await code.changes(new Set()))];
}
