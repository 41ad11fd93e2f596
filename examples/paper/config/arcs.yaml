# A small stand-in for a paper. Copy this folder's contents into your working folder, and `metrifold run arcs`.
# Its "published" values are closed forms. On an arc of length L, chords fall short of arcs by
# 1 − 4(L·Si(L/2) − 2 + 2cos(L/2))/L² on average, and shortest paths through dense points by nothing.
metrics:
  shortfall: { function: "arcs:shortfall", higher_is_better: false, agreement: { absolute: 0.005 } }

papers:
  arcs:
    title: Chords and shortest paths on an arc

    studies:
      arcs:
        task: distances
        validation_seeds: [0]
        test_seeds: [1, 2, 3]
        size: 300
        cases:
          - { dataset: arc, generator: "arcs:arc", turns: [0.5, 0.75] }
        metrics: [shortfall]
        methods:
          shortest_path: { n_neighbors: [15, 100] }
          euclidean: {}
          random: {}

    experiments:
      arcs_claims:
        title: Claims from Table 1
        run: "table_claims:run"
        tables: [arcs_1]
        settings:
          claims:
            - { claim: "Shortest paths follow the arc better than chords", method: shortest_path, rivals: [euclidean], where: {} }

      arcs_picture:
        title: The two arcs
        run: "arcs:picture"
        settings: { turns: [0.5, 0.75] }
        figures:
          arcs_fig1: { caption: "The two arcs.", colour: angle }

    tables:
      "1": { title: "Arcs Table 1: how far distances fall short of the true ones", studies: [arcs] }
