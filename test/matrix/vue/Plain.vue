<script setup>
import { ref } from "vue";
import { to } from "inline-parse";
const flag = ref(false);
</script>
<template><p id="plain">{{ [to("yes", flag), to("x", 2)] }}</p></template>
