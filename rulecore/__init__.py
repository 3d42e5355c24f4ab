"""rulecore"""
