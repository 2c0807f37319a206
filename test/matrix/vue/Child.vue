<script setup lang="ts">
import { to } from "inline-parse";
export interface Size { width: number }
class Tag {
  constructor(readonly text: string) {}
  static parse(text: string) { return new Tag(text.toUpperCase()); }
}
withDefaults(defineProps<{ name: number; status?: boolean }>(), { status: false });
</script>
<template>
  <p id="props">{{ [to("4", name), to("yes", status), to<Tag>("a", new Tag("")).text] }}</p>
  <p id="slot"><slot text="1.5" /></p>
</template>
