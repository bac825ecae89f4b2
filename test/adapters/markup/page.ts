/** A small page, with text that Windows-1252 has and Latin-1 lacks. */
export const PAGE = `<!DOCTYPE html>
<html lang="fr" class="has-navbar-fixed-top">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Café</title>
    <meta name="description" content="Menu">
    <link rel="stylesheet" href="/css/bulma.min.css">
    <link rel="icon" href="/icon.svg">
    <script defer src="/app.js"></script>
  </head>
  <body>
    <!-- Prices -->
    <section class="section">
      <h1 class="title is-1">“Crème” – 3 €</h1>
      <ul>
        <li>One</li>
        <li>Two</li>
      </ul>
      <pre>a
  b</pre>
    </section>
  </body>
</html>
`;
