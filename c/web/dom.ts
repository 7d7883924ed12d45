/* Building elements. A string becomes a text node, and never markup. */

export function element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag, attributes: Record<string, string> = {}, ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes))
        made.setAttribute(name, value);
    made.append(...children);
    return made;
}

export function button(label: string, action: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
    const made = element("button", {type: "button", ...attributes}, label);
    made.addEventListener("click", action);
    return made;
}

export function byId<Kind extends HTMLElement>(id: string): Kind {
    const found = document.getElementById(id);
    if (!found)
        throw new Error(`the page has no element ${id}`);
    return found as Kind;
}

export function save(name: string, contents: Blob): void {
    const address = URL.createObjectURL(contents);
    element("a", {href: address, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** "1 row", "1,000 rows". */
export function counted(n: number, noun: string): string {
    return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

export function causeOf(error: unknown): string {
    return error instanceof Error ? error.message : String(error);
}
