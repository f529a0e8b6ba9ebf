//!native
//!optimize 2
import { Codec, containing, isTable, refuse, Row } from "./codec";
import { Reader } from "./reader";
import { ByteField, groupByteFields, MAX_BYTE_FIELDS, readRows, writeRows } from "./rows";
import { Writer } from "./writer";

function writeColumn(writer: Writer, field: Codec, rows: readonly Row[], name: string): void {
	if (field.writeColumn !== undefined) return field.writeColumn(writer, rows, name);
	const { write } = field;
	for (const [, row] of ipairs(rows)) write(writer, row[name]);
}

function readColumn(reader: Reader, field: Codec, rows: readonly Row[], name: string): void {
	if (field.readColumn !== undefined) return field.readColumn(reader, rows, name);
	const { read } = field;
	for (const row of rows) row[name] = read(reader);
}

/** Its fields in the order of their names. A list of them goes in passes: the rows, then each remaining field. */
export function structOf(codecs: ReadonlyMap<string, Codec>): Codec {
	if (codecs.isEmpty()) error("NetBridge: s.struct needs at least one field", 0);
	const entries = [...codecs].sort(([left], [right]) => left < right);
	const names = entries.map(([name]) => name);
	const fields = entries.map(([, field]) => field);
	// Cloning a table that has every key already is quicker than growing an empty one.
	const blank: Row = {};
	for (const name of names) blank[name] = false;

	const small = new Array<ByteField>();
	const columns = new Array<readonly [string, Codec]>();
	for (const [name, field] of entries) {
		if (field.byteRange === undefined || small.size() === MAX_BYTE_FIELDS) columns.push([name, field]);
		else small.push({ name, ...field.byteRange });
	}
	const byteFields = groupByteFields(small);

	return {
		...containing(fields),
		expected: "an object",
		minBytes: fields.reduce((total, field) => total + field.minBytes, 0),
		shape: { kind: "struct", names, fields },
		accepts: isTable,
		write: (writer, value) => {
			if (!isTable(value)) refuse();
			for (const [index, field] of ipairs(fields)) field.write(writer, value.get(names[index - 1]));
		},
		read: (reader) => {
			const value = table.clone(blank);
			for (const [index, field] of ipairs(fields)) value[names[index - 1]] = field.read(reader);
			return value;
		},
		writeList: (writer, items) => {
			const rows = items as readonly Row[];
			writeRows(writer, rows, byteFields);
			for (const [name, field] of columns) writeColumn(writer, field, rows, name);
		},
		readList: (reader, count) => {
			const rows = readRows(reader, count, byteFields, blank);
			for (const [name, field] of columns) readColumn(reader, field, rows, name);
			return rows;
		},
	};
}
