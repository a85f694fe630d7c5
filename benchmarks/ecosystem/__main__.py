from benchmarks.ecosystem.cli import main

raise SystemExit(main())
