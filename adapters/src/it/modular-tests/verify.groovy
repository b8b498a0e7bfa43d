assert new File(basedir, 'build.log').text.contains('Akin cannot tell whether these snapshots')
assert new File(basedir, 'src/test/snapshots/example/tests/TicketTest.snap').text.contains('"4D"')
