<script lang="ts">
import { to, type Int } from "inline-parse";
const early = to<Int>("1.5", 7);
</script>
<script setup lang="ts">
import { ref } from "vue";
import { toOrThrow } from "inline-parse";
import Child from "./Child.vue";
import Plain from "./Plain.vue";
import { fromComponent } from "./uses-component";
import { convert } from "./barrel";
import type { Level } from "./middle";
const count = ref(5);
const zero = 0;
const maybe = ref<number | undefined>(4);
const rows = ref([{ fallback: 1 }, { fallback: true }] as const as [{ fallback: number }, { fallback: boolean }]);
const sizes = { small: 1, large: 2 };
const clicked = ref("");
const fail = () => toOrThrow<Int>("x"); // thrown here
Object.assign(globalThis, { fail });
</script>
<template>
  <p id="scripts">{{ [early, fromComponent] }}</p>
  <p id="refs">{{ [to("12", count), to("13", zero)] }}</p>
  <p id="level">{{ to<Level>("2.5", 1) }}</p>
  <p id="barrel">{{ convert<number>("2.5", 1) }}</p>
  <p id="attribute" :title="to<'a' | '</script>'>('A', '</script>')" :lang='String(count &amp;&amp; to&lt;Int&gt;("1.5", 3))' />
  <p id="narrowed" v-if="maybe !== undefined">{{ to("", maybe) }}</p>
  <p v-else>{{ to<Int>("", 0) }}</p>
  <p id="loops">
    <i v-for="(count, key, index) in sizes" :key="key">{{ [to("8", count), to("9", key), to("x", index)] }}</i>
    <i v-for="{ fallback } of rows.slice(1)">{{ typeof to("yes", fallback) }}</i>
  </p>
  <button @click="clicked = 'got'; clicked += to<Int>($event.type, 6)">{{ clicked }}</button>
  <Child :name="3" v-slot="{ text }">{{ to<Int>(text, -1) }}</Child>
  <Plain />
</template>
