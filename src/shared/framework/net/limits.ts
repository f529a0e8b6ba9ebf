/** How often one player may call one endpoint. */
export interface RateLimit {
	/** The rate that can be kept up. It may be a fraction. */
	readonly perSecond: number;
	/** How many calls may come at once. */
	readonly burst: number;
}

/** Every limit that NetBridge applies. docs/networking.md says what happens at each. */
export const LIMITS = {
	/** For a request whose contract sets none. */
	requestRate: { perSecond: 20, burst: 40 },
	/** For an event whose contract sets none. */
	eventRate: { perSecond: 60, burst: 120 },
	/** Seconds that a caller waits, unless the contract says otherwise. */
	requestTimeout: 10,
	/** The share of its time limit for which an optimistic request may wait its turn. */
	turnWaitShare: 0.5,
	/** Requests that one client may be waiting on. */
	requestsInFlight: 32,
	/** Unfinished handlers for one player. It is higher because a handler can outlast its caller's patience. */
	handlersInFlight: 96,

	/** Bytes that one player may send. */
	byteRate: { perSecond: 65_536, burst: 65_536 },
	/** What each packet is charged on top of its size, which keeps a client under Roblox's 500 messages a second. */
	packetCharge: 150,
	/** The largest reliable packet that a client may send. */
	packetBytes: 32_768,
	/** The largest unreliable packet. Roblox drops those over 1,000 bytes, and adds some of its own. */
	unreliablePacketBytes: 900,
	/** The longest lag spike, in seconds, whose traffic the server accepts all at once. */
	lagAllowance: 20,

	/** Levels of containers in a schema, or in a value of `s.custom`. */
	nesting: 16,
	/** Entries in a map or set whose schema sets no maximum. */
	entries: 1024,
	/** Messages kept for a listener that is not there yet. */
	backlog: 1024,
} as const;
