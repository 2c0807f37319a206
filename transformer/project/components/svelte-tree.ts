import type { Program, TreeNode } from "./estree.js";

/** The parts that are read here of the tree from `parse(text, { modern: true })` in `svelte/compiler`. */
export interface SvelteRoot {
  module?: SvelteScript | null;
  instance?: SvelteScript | null;
  fragment: Fragment;
}

export interface SvelteScript {
  content: Program;
  attributes: { name: string; value: true | { data?: string }[] }[];
}

export interface Fragment {
  nodes: TemplateNode[];
}

type Part = Fragment | null | undefined;

export interface Element {
  type: "Element";
  name: string;
  attributes: TreeNode[];
  fragment: Fragment;
  /** The `this` of `<svelte:element>`. */
  tag?: TreeNode;
  /** The `this` of `<svelte:component>`. */
  expression?: TreeNode;
}

export interface EachBlock {
  type: "EachBlock";
  expression: TreeNode;
  context: TreeNode | null;
  index?: string;
  key?: TreeNode;
  body: Fragment;
  fallback: Part;
}

export interface AwaitBlock {
  type: "AwaitBlock";
  expression: TreeNode;
  value: TreeNode | null;
  error: TreeNode | null;
  pending: Part;
  then: Part;
  catch: Part;
}

export interface SnippetBlock {
  type: "SnippetBlock";
  expression: TreeNode;
  typeParams?: string;
  parameters: TreeNode[];
  body: Fragment;
}

/** `Element` and `Tag` each stand for many types of node, which are told by their fields. */
export type TemplateNode =
  | Element
  | EachBlock
  | AwaitBlock
  | SnippetBlock
  | { type: "IfBlock"; test: TreeNode; consequent: Fragment; alternate: Part }
  | { type: "KeyBlock"; expression: TreeNode; fragment: Fragment }
  | { type: "ConstTag" | "DeclarationTag"; declaration: TreeNode }
  | { type: "Tag"; expression?: TreeNode };
