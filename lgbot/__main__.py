from lgbot.terminal import main

raise SystemExit(main())
