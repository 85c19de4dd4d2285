from tribolex._cli.main import main

main()
