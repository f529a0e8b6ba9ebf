import { learnBestPace } from "./pace";
import { comparePeers } from "./peers";
import { Report } from "./report";
import { measureScaling } from "./scaling";
import { measureServerFrame } from "./server-frame";

interface Options {
	/** Whether a missed target fails the run. */
	readonly check: boolean;
	/** The game's place. */
	readonly place: string;
}

/** Runs the benchmark, and returns the exit code. */
export function main({ check, place }: Options): number {
	math.randomseed(1);
	learnBestPace();
	const report = new Report();
	comparePeers(report);
	measureScaling(report);
	measureServerFrame(report, place);
	report.heading(`${report.met} targets met, ${report.missed} missed`);
	return check && report.missed > 0 ? 1 : 0;
}
