/** @jsxImportSource bulmakit */
import { Document, Dropdown, Icon, LocalAssets, PageTitle, Section } from "bulmakit";

export const Home = () => (
  <Document>
    <PageTitle>Home</PageTitle>
    <LocalAssets base="/assets" />
    <Section>
      <Icon name="check" />
      <Dropdown>
        Menu
        <a href="/first">First</a>
      </Dropdown>
      <my-note class="note">A custom element</my-note>
    </Section>
  </Document>
);
