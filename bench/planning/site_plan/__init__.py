"""Laying out an open site for an angle, a band and a size of panel."""

from bench.planning.site_plan.draft import lay_out
from bench.planning.site_plan.plan import SitePlan, plan_site

__all__ = ["SitePlan", "lay_out", "plan_site"]
