//!native
//!optimize 2
import { refuse, Row } from "./codec";
import { advance, Reader } from "./reader";
import { reserve, Writer } from "./writer";

// The first pass over a list of structs, which has to visit every row anyway, also moves their one-byte integers.
// It is unrolled on purpose: an inner loop over the fields, or a call for each, costs more than the pass saves.

// Luau looks `table.clone` up afresh at each call, and there is one for each row.
const { clone } = table;

/** How many fields the first pass can take: a group of four, a group of two, and one more. */
export const MAX_BYTE_FIELDS = 7;

/** A struct's field that is an integer of one byte. */
export interface ByteField {
	readonly name: string;
	readonly min: number;
	readonly max: number;
}

/** Byte fields by their place in the groups: 1 to 4, 5 and 6, and 7. A group is full, or has no names at all. */
export interface ByteFields {
	readonly count: number;
	readonly names: readonly string[];
	readonly mins: readonly number[];
	readonly maxes: readonly number[];
}

/** Deals up to `MAX_BYTE_FIELDS` fields into the groups that they fill exactly. */
export function groupByteFields(fields: readonly ByteField[]): ByteFields {
	const count = fields.size();
	const names = new Array<string>(MAX_BYTE_FIELDS);
	const mins = new Array<number>(MAX_BYTE_FIELDS);
	const maxes = new Array<number>(MAX_BYTE_FIELDS);
	const places = [4, 4, 4, 4, 2, 2, 1].mapFiltered((size, place) => (bit32.btest(count, size) ? place : undefined));
	fields.forEach(({ name, min, max }, index) => {
		names[places[index]] = name;
		mins[places[index]] = min;
		maxes[places[index]] = max;
	});
	return { count, names, mins, maxes };
}

/** `rawget` is the quicker way to a field, but misses an inherited one. */
function fieldOf(row: Row, name: string): number {
	// It is compared next, and comparing anything but a number throws, which refuses it just as well.
	return (rawget(row, name) as number | undefined) ?? (row[name] as number);
}

/** Checks that each row is a table, and writes its byte fields. */
export function writeRows(writer: Writer, rows: readonly Row[], fields: ByteFields): void {
	const [name1, name2, name3, name4, name5, name6, name7] = fields.names;
	const [min1, min2, min3, min4, min5, min6, min7] = fields.mins;
	const [max1, max2, max3, max4, max5, max6, max7] = fields.maxes;
	let offset = reserve(writer, rows.size() * fields.count);
	const bytes = writer.bytes;
	for (const position of $range(1, rows.size())) {
		const row = rows[position - 1];
		// Returning the refusal keeps it off the native code's fast path.
		if (!typeIs(row, "table")) return refuse();
		if (name1 !== undefined) {
			const a = fieldOf(row, name1);
			const b = fieldOf(row, name2);
			const c = fieldOf(row, name3);
			const d = fieldOf(row, name4);
			if (!(a >= min1 && a <= max1 && b >= min2 && b <= max2)) return refuse();
			if (!(c >= min3 && c <= max3 && d >= min4 && d <= max4)) return refuse();
			if ((a % 1) + (b % 1) + (c % 1) + (d % 1) !== 0) return refuse();
			const word = a - min1 + (b - min2) * 2 ** 8 + (c - min3) * 2 ** 16 + (d - min4) * 2 ** 24;
			buffer.writeu32(bytes, offset, word);
			offset += 4;
		}
		if (name5 !== undefined) {
			const a = fieldOf(row, name5);
			const b = fieldOf(row, name6);
			if (!(a >= min5 && a <= max5 && b >= min6 && b <= max6 && (a % 1) + (b % 1) === 0)) return refuse();
			buffer.writeu16(bytes, offset, a - min5 + (b - min6) * 2 ** 8);
			offset += 2;
		}
		if (name7 !== undefined) {
			const a = fieldOf(row, name7);
			if (!(a >= min7 && a <= max7 && a % 1 === 0)) return refuse();
			buffer.writeu8(bytes, offset, a - min7);
			offset += 1;
		}
	}
}

/** Makes `count` rows with the keys of `blank`, and reads their byte fields. */
export function readRows(reader: Reader, count: number, fields: ByteFields, blank: Row): Row[] {
	const [name1, name2, name3, name4, name5, name6, name7] = fields.names;
	const [min1, min2, min3, min4, min5, min6, min7] = fields.mins;
	const [max1, max2, max3, max4, max5, max6, max7] = fields.maxes;
	let offset = advance(reader, count * fields.count);
	const bytes = reader.bytes;
	const rows = new Array<Row>(count);
	const row = clone(blank);
	for (const position of $range(1, count)) {
		if (name1 !== undefined) {
			const a = min1 + buffer.readu8(bytes, offset);
			const b = min2 + buffer.readu8(bytes, offset + 1);
			const c = min3 + buffer.readu8(bytes, offset + 2);
			const d = min4 + buffer.readu8(bytes, offset + 3);
			if (a > max1 || b > max2 || c > max3 || d > max4) return refuse();
			row[name1] = a;
			row[name2] = b;
			row[name3] = c;
			row[name4] = d;
			offset += 4;
		}
		if (name5 !== undefined) {
			const a = min5 + buffer.readu8(bytes, offset);
			const b = min6 + buffer.readu8(bytes, offset + 1);
			if (a > max5 || b > max6) return refuse();
			row[name5] = a;
			row[name6] = b;
			offset += 2;
		}
		if (name7 !== undefined) {
			const a = min7 + buffer.readu8(bytes, offset);
			if (a > max7) return refuse();
			row[name7] = a;
			offset += 1;
		}
		rows[position - 1] = clone(row);
	}
	return rows;
}
