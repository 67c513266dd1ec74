(** The claims of the kinds `distance`, over GF(2), and `css-distance`, on the user's own numbers. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Distance Binary.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

Inductive bound := at_least (d : N) | exactly (d : N) | below (d : N).

Section Words.
Variables (n : nat) (V : 'rV['F_2]_n -> Prop).

(** The least weight of a word of V. *)
Definition least_weight (b : bound) : Prop :=
  match b with
  | at_least d => forall w, V w -> (d <= #|places w|)%N
  | exactly d => (forall w, V w -> (d <= #|places w|)%N) /\ exists2 w, V w & #|places w| = d
  | below d => exists2 w, V w & (#|places w| < d)%N
  end.

(** V is the row space of a matrix of rank k. *)
Definition has_dimension k : Prop := exists2 B : 'M_n, \rank B = k & forall w, V w <-> (w <= B)%MS.
End Words.

Definition is_code n (V : 'rV['F_2]_n -> Prop) k b : Prop :=
  has_dimension V k /\ least_weight (fun w => V w /\ w != 0) b.

(** There are r rows. None names a column twice, or one from c on. *)
Definition has_supports r c (rows : table) : bool :=
  (size rows == r) && all (fun row => uniq row && all (N.ltb^~ (N.of_nat c)) row) rows.

(** Each row lists its entries, or else the columns of its ones. *)
Inductive stored := by_entries (rows : table) | by_supports (rows : table).

Definition is_stored r c (matrix : stored) : bool :=
  match matrix with
  | by_entries rows => has_shape (prime_field 2) r c rows
  | by_supports rows => has_supports r c rows
  end.

Definition is_one (matrix : stored) (i j : nat) : bool :=
  match matrix with
  | by_entries rows => nth N0 (nth [::] rows i) j == 1%num
  | by_supports rows => N.of_nat j \in nth [::] rows i
  end.

Inductive role := generator_rows | generator_columns | parity_checks | parity_rows.

(** In its role, the r×c matrix gives a code of dimension k, whose minimum distance is b. *)
Definition binary_code role r c matrix k b : Prop :=
  is_stored r c matrix /\
  let M : 'M['F_2]_(r, c) := \matrix_(i, j) (is_one matrix i j)%:R in
  match role with
  | generator_rows => is_code (fun w => (w <= M)%MS) k b
  | generator_columns => is_code (fun w => (w <= M^T)%MS) k b
  | parity_checks => is_code (in_null_space M) k b
  | parity_rows => is_code (fun w => exists x, w = row_mx x (x *m M^T)) k b
  end.

Inductive sides := side_x | side_z | both_sides.

Definition is_logical n r s (X : 'M['F_2]_(r, n)) (Z : 'M_(s, n)) sides w : Prop :=
  match sides with
  | side_x => bad Z X w
  | side_z => bad X Z w
  | both_sides => bad Z X w \/ bad X Z w
  end.

(** The r checks x and the s checks z, given by their supports, make a CSS code of length n and
    dimension k. The least weight of a logical operator of these sides is b. *)
Definition css_code n r x s z k sides b : Prop :=
  let X := binary_matrix n x in let Z := binary_matrix n z in
  [/\ has_supports r n x, has_supports s n z, (0 < k)%N, css_dimension X Z k
    & least_weight (is_logical X Z sides) b].
