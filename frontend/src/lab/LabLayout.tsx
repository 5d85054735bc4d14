import { Outlet } from "react-router";

export default function LabLayout() {
  return <Outlet />;
}
