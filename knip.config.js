// Code that no entry leads to is dead. Knip finds the exports and scripts of package.json, and the stories, by itself.
export default {
  workspaces: {
    '.': {
      entry: [
        'test/**/*.{test,browser,page,corpus,package,storybook}.ts',
        'examples/{demo,shared}/main.ts',
        // These are run from the command line, as the docs describe.
        'scripts/{generate-crs-tables,screenshot}.js',
        // These are loaded by their paths, not imported.
        'bench/*.js',
        'bench/pages/*.js',
        'custom-elements-manifest.config.js',
        'scripts/tally-reporter.js',
        'test/support/kit-with-tiles.ts',
      ],
      // These examples are packages of their own, which `npm run test:package` installs and builds.
      project: ['**/*.{js,ts,mdx,vue}', '!examples/{angular,html,react,vue}/**'],
      ignoreDependencies: [
        // The package tests run these two through `npx`.
        '@arethetypeswrong/cli',
        'publint',
        // The basemap's generator computes the paths of its files.
        'world-atlas',
        // The declarations of OpenLayers import these types without depending on them.
        '@types/geojson',
      ],
      // These are programs of the system, not of npm.
      ignoreBinaries: ['apt-get', 'ogr2ogr', 'sqlite3', 'xmllint'],
      // A test serves this to its page.
      ignoreUnresolved: ['/kit.js'],
    },
  },
};
