# Second-hand. A council confirms them by saving its own on its settings page.
QLD: {business_days: true, closed: 12-26 01-01, to_confirm: 10, to_request: 10, to_decide: 35, request_stops: true, months_to_respond: 3}
NSW: {to_decide: 40, to_decide_referred: 60, request_stops: true, stops_within: 25}
WA: {to_decide: 60, to_decide_referred: 90}
