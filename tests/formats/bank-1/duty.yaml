id: format-one/duty
topic: format-one
marks: 1
types: MCQ
model: format_one_bed
categories:
  duty:
    name: duty of the filter
    rules:
      - {is: slow, when: v < 0.1 mm/s, because: It passes under 0.1 mm/s.}
      - {is: rapid, because: It passes 0.1 mm/s or more.}
    others: [dry, boiling]
mistakes:
  always-dry: {picks: {duty: dry}, says: Any gradient moves some water.}
given:
  k: {choose: [0.02, 0.3], unit: mm/s}
  i: {choose: [1.5, 2]}
ask: {find: duty}
text: A bed with $k = {{ k }}$ works at a gradient of {{ i }}. A slow filter passes under 0.1 mm/s. What is this one?
examples:
  - {given: {k: 0.04 mm/s, i: 2}, answer: slow}
