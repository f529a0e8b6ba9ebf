// The compiler's thread: it answers each request with the Luau of the scripts that have changed.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { parentPort } from "node:worker_threads";
import type { ProjectData, ProjectOptions } from "roblox-ts/out/Shared/types";
import type { Diagnostic } from "typescript";
import { fromRoot, projectPath, ROOT } from "../../paths";
import { digest } from "../files";
import { emit } from "./emit";
import { keysOf } from "./keys";
import { Reply, Request, Script } from "./messages";
import { loadProgram } from "./program";
import { internal, ts } from "./roblox-ts";

/** They say where files are found, which the keys cover file by file. So targets can share what they compile. */
const PLACE_OPTIONS = [
	"configFilePath",
	"outDir",
	"rootDirs",
	"typeRoots",
	"types",
	"baseUrl",
	"paths",
	"pathsBasePath",
];
const NO_OTHER_OUTPUT = { incremental: false, tsBuildInfoFile: undefined, composite: false, declaration: false };

function format(diagnostics: readonly Diagnostic[]): string {
	const host = {
		getCurrentDirectory: () => ROOT,
		getCanonicalFileName: (name: string) => name,
		getNewLine: () => "\n",
	};
	const unique = new Set(diagnostics.map((each) => ts.formatDiagnosticsWithColorAndContext([each], host).trim()));
	return stripVTControlCharacters([...unique].join("\n\n"));
}

function projectOf({ tsconfig, project }: Request): ProjectData {
	const { config } = ts.readConfigFile(fromRoot(tsconfig), (file) => ts.sys.readFile(file)) as {
		config?: { rbxts?: ProjectOptions };
	};
	const options = { ...internal("../Shared/constants").DEFAULT_PROJECT_OPTIONS, ...config?.rbxts };
	return internal("../Project/functions/createProjectData").createProjectData(fromRoot(tsconfig), {
		...options,
		includePath: options.includePath && fromRoot(options.includePath),
		rojo: fromRoot(project),
		writeOnlyChanged: false,
	});
}

/** With its paths from the project's folder, so that what was compiled still counts in a moved or copied project. */
function portably(settings: unknown): string {
	return JSON.stringify(settings, (_name, value: unknown) =>
		typeof value === "string" && path.isAbsolute(value) ? projectPath(value) : value,
	);
}

function compile(request: Request): Reply {
	const data = projectOf(request);
	const { fileNames, options } = internal("../Project/functions/getParsedCommandLine").getParsedCommandLine(data);
	const loaded = loadProgram(fileNames, Object.assign(options, NO_OTHER_OUTPUT));
	const { program } = loaded;

	const settings = Object.entries(options).filter(([name]) => !PLACE_OPTIONS.includes(name));
	const scopes = new Set(options.typeRoots?.filter((folder) => ts.sys.directoryExists(folder)));
	const rbxts = { ...data.projectOptions, rojo: undefined, isPackage: data.isPackage };
	const keys = keysOf(loaded, digest(request.setup, portably([settings.sort(), [...scopes], rbxts])));

	const changed = [...keys].filter(([, key]) => !request.known.has(key));
	const sources = changed.map(([file]) => file);
	const { emitted, diagnostics } = emit(program, data, fromRoot(request.sourceRoot), sources);
	const all = [...program.getOptionsDiagnostics(), ...diagnostics];

	const compiled = changed.flatMap(([file, key]): Script[] => {
		const script = emitted.get(file.fileName);
		const warnings = all.filter((each) => each.file?.fileName === file.fileName).map((each) => format([each]));
		return script === undefined ? [] : [{ ...script, source: projectPath(file.fileName), key, warnings }];
	});
	return {
		keys: [...keys.values()],
		compiled,
		files: program.getSourceFiles().map(({ fileName }) => projectPath(fileName)),
		errors: all.some(({ category }) => category === ts.DiagnosticCategory.Error) ? format(all) : undefined,
	};
}

parentPort?.on("message", (request: Request) => {
	try {
		parentPort?.postMessage(compile(request));
	} catch (error) {
		if (!(error instanceof internal("../Shared/errors/DiagnosticError").DiagnosticError)) throw error;
		parentPort?.postMessage({
			keys: [],
			compiled: [],
			files: [],
			errors: format(error.diagnostics),
		} satisfies Reply);
	}
});
