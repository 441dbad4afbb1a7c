# Prometheus alert rules for nodes scraped as the job "cascata".
groups:
  - name: cascata
    rules:
      - alert: CascataNodeDown
        expr: up{job="cascata"} == 0
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.instance }} does not answer"}
      - alert: CascataNobodyDials
        expr: (sum(cascata_dialling) or vector(0)) == 0
        for: 1m
        labels: {severity: critical}
        annotations: {summary: No node is dialling}
      - alert: CascataNodesCutOff
        expr: sum(cascata_dialling) > 1
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "Two nodes are dialling, so people may be rung twice"}
      - alert: CascataFault
        expr: cascata_faults{code!="readiness"} > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.instance }} has a fault of kind {{ $labels.code }}; /readyz says more"}
      - alert: CascataGapToday
        expr: cascata_faults{code="readiness"} > 0
        for: 15m
        labels: {severity: warning}
        annotations: {summary: The rota has a gap within 24 hours}
      - alert: CascataCascadeHeld
        expr: cascata_open_cascades{state="held"} > 0
        labels: {severity: critical}
        annotations: {summary: A cascade waits for an operator to resume or clear it}
      - alert: CascataPostsUncovered
        expr: cascata_posts_uncovered > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: A real alarm has uncovered posts}
      - alert: CascataAttemptsFailing
        expr: increase(cascata_outcomes_total{outcome=~"provider-down|unknown|throttled"}[10m]) > 10
        labels: {severity: warning}
        annotations: {summary: "Attempts through {{ $labels.provider }} end as {{ $labels.outcome }}"}
