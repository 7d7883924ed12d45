/* The inputs in the address: #reaction=QUARTZ%20%3D%20SiO2%2Caq&T=25,100C&P=sat. A + stays a +, as in Ca+2. */

export type Pairs = [key: string, value: string][];

/** Browsers take an address of 2 MB at most. */
const MOST_IN_VALUE = 1_000_000;
const TOO_LONG = "# This was too long for a link. Paste it again.";

/** Python's urlencode and the like write a space as +, and then a plus as %2B. */
function decoded(text: string): string {
    const plusIsSpace = !text.includes("%20") && /%2B|\+%3D\+/i.test(text);
    try {
        return decodeURIComponent(plusIsSpace ? text.replaceAll("+", " ") : text);
    } catch {
        return text;
    }
}

function encoded(text: string): string {
    /* The round trip replaces half of a surrogate pair, which cannot be encoded. */
    const whole = encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(text)));
    return whole.length > MOST_IN_VALUE ? encoded(TOO_LONG) : whole.replaceAll("%2C", ",").replaceAll("%3A", ":");
}

export function readAddress(): Pairs {
    return location.hash.slice(1).split("&").filter(part => part).map(part => {
        const [key = "", ...value] = part.split("=");
        return [decoded(key), decoded(value.join("="))];
    });
}

export function writeAddress(pairs: Pairs): void {
    history.replaceState(null, "", `#${pairs.map(([key, value]) => `${key}=${encoded(value)}`).join("&")}`);
}
