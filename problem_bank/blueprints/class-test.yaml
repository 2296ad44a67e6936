# 8 questions and 11 marks, at GATE's pace, on the laboratory half of the syllabus.
title: "Permeability: class test"
minutes: 20
sections:
  - name: One-mark questions
    questions:
      - {topic: [darcy, permeability-factors], count: 2, marks: 1, type: MCQ}
      - {topic: [constant-head, falling-head, seepage-velocity, layered-soil], count: 3, marks: 1}
  - name: Two-mark questions
    questions:
      - {topic: [constant-head, falling-head], count: 1, marks: 2, type: NAT}
      - {topic: [darcy, seepage-velocity], count: 1, marks: 2}
      - {topic: layered-soil, count: 1, marks: 2}
