// A second page, for @kitajs/html: cards of text with accented names, and few attributes.
export function Directory(firms) {
  return (
    <main class="section">
      {firms.map(({ id, name, town, about, trades }) => (
        <article class="box">
          <h2 class="title is-5">
            <a href={`/firms/${id}`} safe>
              {name}
            </a>
          </h2>
          <p class="subtitle is-6" safe>
            {town}
          </p>
          <p safe>{about}</p>
          <ul class="tags">
            {trades.map((trade) => (
              <li class="tag" safe>
                {trade}
              </li>
            ))}
          </ul>
        </article>
      ))}
    </main>
  );
}
