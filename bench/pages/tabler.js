// The example's list of orders as Tabler's users would write it: its stylesheet and script, and icons as inline SVG.
import { order } from "./data.js";

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const icon = `<svg class="icon" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2"><path d="M4 20h4L19 9l-4-4L4 16z"/></svg>`;

const link = (text) =>
  `<li class="nav-item"><a class="nav-link" href="/${text}"><span class="nav-link-icon">${icon}</span><span class="nav-link-title">${text}</span></a></li>`;

const row = ({ id, customer, status, tone, total }) => `<tr>
<td><input class="form-check-input" type="checkbox" name="selected" value="${id}" aria-label="Select ${id}"></td>
<td><a href="/orders/${id}">${id}</a></td><td><a href="/customers/${id}">${escape(customer)}</a></td>
<td><span class="badge bg-${tone}-lt">${status}</span></td><td>Jan 1, 2026</td><td class="text-end">${total}</td>
<td><a class="btn btn-action" href="/orders/${id}/edit" aria-label="Edit">${icon}</a><a class="btn btn-action" href="/orders/${id}/delete" aria-label="Delete">${icon}</a></td></tr>`;

export const tablerPage = () => `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Orders</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="stylesheet" href="/tabler.css">
<div class="page"><aside class="navbar navbar-vertical navbar-expand-lg" data-bs-theme="dark"><div class="container-fluid">
<h1 class="navbar-brand">Sample Shop</h1><div class="collapse navbar-collapse"><ul class="navbar-nav">
${["Overview", "Orders", "Customers", "Quote", "About"].map(link).join("")}</ul></div></div></aside>
<div class="page-wrapper"><div class="page-header"><div class="container-xl"><h2 class="page-title">Orders</h2></div></div>
<div class="page-body"><div class="container-xl"><div class="card">
<form class="card-body"><input class="form-control" type="search" name="q" placeholder="Search"></form>
<div class="table-responsive"><table class="table card-table table-vcenter"><thead><tr>
${["", "Order", "Customer", "Status", "Placed", "Total", ""].map((name) => `<th>${name}</th>`).join("")}</tr></thead>
<tbody>${Array.from({ length: 25 }, (_, index) => row(order(index))).join("")}</tbody></table></div>
<div class="card-footer"><ul class="pagination">
${[1, 2, 3, 4, 5].map((page) => `<li class="page-item"><a class="page-link" href="?page=${page}">${page}</a></li>`).join("")}
</ul></div></div></div></div></div></div><script src="/tabler.js" defer></script></html>`;
