"""Laying out an open site for an angle, a band and a size of panel."""

from bench.planning.site_plan.plan import SitePlan, draft_site, plan_site, with_equal_paths

__all__ = ["SitePlan", "draft_site", "plan_site", "with_equal_paths"]
