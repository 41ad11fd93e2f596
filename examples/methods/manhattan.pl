# A power of the Manhattan distance, for each row of the table of calls. Usage: perl manhattan.pl CALLS.tsv
use strict;
use warnings;
use List::Util qw(sum);

# A file's lines, each split into its fields.
sub read_table {
    my ($path, $separator) = @_;
    open my $file, "<", $path or die "$path: $!";
    return map { chomp; [split $separator] } <$file>;
}

my ($columns, @rows) = read_table($ARGV[0], "\t");
for my $row (@rows) {
    my %call;
    @call{@$columns} = @$row;
    my (undef, @points) = read_table($call{input}, ",");    # each is an id, then its coordinates

    open my $output, ">", $call{output} or die "$call{output}: $!";
    print $output join(",", "id", map { $_->[0] } @points), "\n";
    for my $from (@points) {
        my @distances = map { my $to = $_; sum(map { abs($from->[$_] - $to->[$_]) } 1 .. $#$from) } @points;
        print $output join(",", $from->[0], map { $_**$call{power} } @distances), "\n";
    }
    close $output or die "$call{output}: $!";
}
