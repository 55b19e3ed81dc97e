<template>
  <div class="scrolls"><h1>Run</h1></div>
</template>
