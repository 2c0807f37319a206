import { createRoot } from "react-dom/client";
import { Orders } from "./orders.js";

createRoot(document.body.appendChild(document.createElement("div"))).render(<Orders />);
