# 22 questions and 33 marks: a one-mark and a two-mark question on every topic.
title: "Permeability and seepage: unit test"
minutes: 60
sections:
  - name: One-mark questions
    questions:
      - {topic: darcy, marks: 1}
      - {topic: constant-head, marks: 1}
      - {topic: falling-head, marks: 1}
      - {topic: seepage-velocity, marks: 1}
      - {topic: layered-soil, marks: 1}
      - {topic: permeability-factors, marks: 1}
      - {topic: field-tests, marks: 1}
      - {topic: effective-stress, marks: 1}
      - {topic: quick-condition, marks: 1}
      - {topic: flow-nets, marks: 1}
      - {topic: index-properties, marks: 1}
  - name: Two-mark questions
    questions:
      - {topic: darcy, marks: 2}
      - {topic: constant-head, marks: 2}
      - {topic: falling-head, marks: 2}
      - {topic: seepage-velocity, marks: 2}
      - {topic: layered-soil, marks: 2}
      - {topic: permeability-factors, marks: 2}
      - {topic: field-tests, marks: 2}
      - {topic: effective-stress, marks: 2}
      - {topic: quick-condition, marks: 2}
      - {topic: flow-nets, marks: 2}
      - {topic: index-properties, marks: 2}
