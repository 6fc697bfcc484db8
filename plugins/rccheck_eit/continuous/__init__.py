"""Service loads and the live loads of panels, on a beam of many spans."""
