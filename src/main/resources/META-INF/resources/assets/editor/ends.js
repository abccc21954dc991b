// The fields that name nodes: sources, targets, the root and terminals. They are spelt as NodeText.java reads them.

const FIELDS = { source: "family.sources", target: "family.targets", root: "family.root", terminal: "family.terminals" };
const ROLES = { paths: ["source", "target"], arborescences: ["root"], joins: ["terminal"] };

const isPlain = (text) => text === text.trim() && !/^"|[\p{Cc}>]/u.test(text);

function unquoted(text) {
  try {
    return text.startsWith('"') ? JSON.parse(text) : null;
  } catch {
    return null;
  }
}

/** A scene's nodes by what a person may type for them. */
class Directory {
  #byId = new Map();
  /** Null for a label that several nodes share. */
  #byLabel = new Map();

  constructor(scene) {
    this.scene = scene;
    for (const node of scene.nodes) {
      const label = node.label.toLowerCase();
      this.#byId.set(node.id, node);
      if (label) this.#byLabel.set(label, this.#byLabel.has(label) ? null : node);
    }
  }

  #node(text) {
    return this.#byId.get(text) ?? this.#byId.get(unquoted(text)) ?? this.#byLabel.get(text.toLowerCase());
  }

  /** Each name in the text, with its node if it has one. */
  read(text, separators = [/[\r\n]+/, /[,;]/, /\s+/]) {
    const [separator, ...finer] = separators;
    return text.split(separator).map((part) => part.trim()).filter(Boolean).flatMap((name) => {
      const node = this.#node(name);
      const parts = node || finer.length === 0 ? [] : this.read(name, finer);
      return parts.some((part) => part.node) ? parts : [{ name, node }];
    });
  }

  /** The label where it names this node alone, which a part of a network cannot tell; otherwise the id. */
  write(node) {
    if (!this.scene.partial && isPlain(node.label) && this.#node(node.label) === node) return node.label;
    return isPlain(node.id) ? node.id : JSON.stringify(node.id);
  }
}

export class Ends {
  #directory = null;

  constructor(form, map, changed) {
    Object.assign(this, { form, map, changed });
  }

  /** The roles that the chosen family gives to nodes. */
  roles() {
    return ROLES[this.form.elements["family.type"].value] ?? [];
  }

  #field(role) {
    return this.form.elements[FIELDS[role]];
  }

  isEmpty(role) {
    return this.#field(role).value.trim() === "";
  }

  #read(role) {
    if (this.#directory?.scene !== this.map.scene) this.#directory = new Directory(this.map.scene);
    return this.#directory.read(this.#field(role).value);
  }

  marks() {
    const nodes = (role) => (this.roles().includes(role) ? this.#read(role).map(({ node }) => node).filter(Boolean) : []);
    return Object.fromEntries(Object.keys(FIELDS).map((role) => [role, nodes(role)]));
  }

  /** Gives the nodes the role, or takes it from them if they all have it. Whatever else was typed stays. */
  toggle(role, nodes) {
    if (nodes.length === 0) return;
    const entries = this.#read(role);
    const present = new Set(entries.map(({ node }) => node));
    const added = nodes.filter((node) => !present.has(node));
    const removed = new Set(added.length === 0 ? nodes : []);
    const kept = role === "root" ? [] : entries.filter(({ node }) => !removed.has(node)).map(({ name }) => name);
    this.#field(role).value = [...kept, ...added.map((node) => this.#directory.write(node))].join("\n");
    const which = added.length > 0 ? added : nodes;
    this.map.say(`${which.length === 1 ? which[0].name : `${which.length} nodes`}: ${added.length > 0 ? "now" : "no longer"} ${which.length === 1 ? `a ${role}` : `${role}s`}`);
    this.changed();
  }
}
