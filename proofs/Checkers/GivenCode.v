(** One check for each claim of Statements/GivenCode.v. A bound that needs no word ignores it. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Concrete Distance Binary GivenCode.
From Certify.Proofs Require Import Binary NatLia.
From Certify.Checkers Require Import Bits Codes Residues.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(** * Programs *)

Definition check_bound (none_below has_word : nat -> bool) (weight : nat) b : bool :=
  match b with
  | at_least d => none_below d
  | exactly d => if has_word d then none_below d else false
  | below d => N.ltb (N.of_nat weight) d && has_word weight
  end.

Definition check_css_code n r x s z k sides b symmetries swap word : bool :=
  let none_below d := match sides with
    | side_x => check_side n z x symmetries d
    | side_z => check_side n x z symmetries d
    | both_sides => check_css n x z symmetries swap d
    end in
  let has_word d := match sides with
    | side_x => check_word n z x word d
    | side_z => check_word n x z word d
    | both_sides => check_word n z x word d || check_word n x z word d
    end in
  if [&& has_supports r n x, has_supports s n z, 0 < k & check_dimension n x z k]
  then check_bound none_below has_word (size word) b else false.

Definition supports_of r c (one : nat -> nat -> bool) : table :=
  mkseq (fun i => map N.of_nat (filter (one i) (iota 0 c))) r.

Definition same_span n (A B : table) : bool :=
  all (in_span n B) (map (bits_of n) A) && all (in_span n A) (map (bits_of n) B).

Definition beside_identity c (one : nat -> nat -> bool) i j : bool :=
  if j < c then one i j else i == j - c.

(** The walk runs on H, which may be any checks of the code: the lighter, the better. *)
Definition check_code role r c matrix k b H symmetries word : bool :=
  let one := is_one matrix in
  let n := match role with generator_columns => r | parity_rows => c + r | _ => c end in
  let is_same := match role with
    | generator_rows => check_dimension n (supports_of r c one) H 0
    | generator_columns => check_dimension n (supports_of c r (fun i j => one j i)) H 0
    | parity_checks => same_span n (supports_of r c one) H
    | parity_rows => same_span n (supports_of r n (beside_identity c one)) H
    end in
  if [&& is_stored r c matrix, is_same & (eliminate n H).1 + k == n]
  then check_bound (check_side n H [::] symmetries) (check_word n H [::] word) (size word) b
  else false.

(** * Soundness *)
Local Open Scope ring_scope.

Lemma bound_checked n (V : 'rV['F_2]_n -> Prop) none_below has_word weight b :
  (forall d, none_below d = true -> forall w, V w -> (d <= #|places w|)%N) ->
  (forall d, has_word d = true -> exists2 w, V w & #|places w| = d) ->
  check_bound none_below has_word weight b -> least_weight V b.
Proof.
move=> lower upper; case: b => d /=; first exact: lower.
  by case: ifP => // /upper ? /lower.
case/andP=> /N.ltb_lt less /upper[w Vw E]; exists w; rewrite // E nat_of_binE; nlia.
Qed.

Theorem css_code_checked n r x s z k sides b symmetries swap word :
  check_css_code n r x s z k sides b symmetries swap word = true -> css_code n r x s z k sides b.
Proof.
rewrite /check_css_code; case: and4P => // -[? ? ? /dimension_checked ?] checked; split=> //.
apply: bound_checked checked => d; case: sides; try exact: side_checked; try exact: word_checked.
  by case/css_checked=> X Z w [/X|/Z].
by case/orP=> /word_checked[w ? ?]; exists w => //; [left|right].
Qed.

Lemma supports_ofP r c (one : nat -> nat -> bool) (M : 'M['F_2]_(r, c)) :
  (forall i j, M i j = (one (val i) (val j))%:R) ->
  (binary_matrix c (supports_of r c one) :=: M)%MS.
Proof.
move=> entry; have length : size (supports_of r c one) = r by rewrite size_mkseq.
have same i : row i (binary_matrix c (supports_of r c one)) = row (cast_ord length i) M.
  apply/rowP => j; rewrite !mxE entry nth_mkseq -?[X in (_ < X)%N]length //.
  by rewrite (mem_map Nat2N.inj) mem_filter mem_iota /= ltn_ord andbT.
apply/eqmxP/andP; split; apply/row_subP => i; first by rewrite same row_sub.
by rewrite -[i](cast_ordKV length) -same row_sub.
Qed.

Lemma null_kernel n r (H : 'M['F_2]_(r, n)) w : in_null_space H w <-> (w <= kermx H^T)%MS.
Proof. by split=> [/nullP/sub_kermxP|/sub_kermxP/nullP]. Qed.

Lemma generator_checked r c (one : nat -> nat -> bool) (M : 'M['F_2]_(r, c)) H :
  check_dimension c (supports_of r c one) H 0 -> (forall i j, M i j = (one (val i) (val j))%:R) ->
  forall w, (w <= M)%MS <-> in_null_space (binary_matrix c H) w.
Proof.
case/dimension_checked=> /sub_kermxP inside ranks /supports_ofP same w.
have /eqmxP E : (binary_matrix c (supports_of r c one) == kermx (binary_matrix c H)^T)%MS.
  rewrite -(mxrank_leqif_eq inside).2 mxrank_ker mxrank_tr.
  by rewrite -[X in (X - _)%N]ranks addn0 addnK.
by rewrite -same E; apply: iff_sym (null_kernel _ _).
Qed.

Lemma checks_checked r c (one : nat -> nat -> bool) (M : 'M['F_2]_(r, c)) H :
  same_span c (supports_of r c one) H -> (forall i j, M i j = (one (val i) (val j))%:R) ->
  forall w, in_null_space M w <-> in_null_space (binary_matrix c H) w.
Proof.
have inside A B : all (in_span c B) (map (bits_of c) A) -> (binary_matrix c A <= binary_matrix c B)%MS.
  by rewrite all_map => /(all_nthP [::]) each; apply/row_subP => i; rewrite row_matrix -in_spanE; apply: each.
case/andP=> /inside + /inside + /supports_ofP same w; rewrite !same => /submxP[A EA] /submxP[B EB].
by rewrite /in_null_space; split=> null; [rewrite EB|rewrite EA]; rewrite -mulmxA null mulmx0.
Qed.

Lemma parity_null r c (M : 'M['F_2]_(r, c)) w :
  (exists x, w = row_mx x (x *m M^T)) <-> in_null_space (row_mx M 1%:M) w.
Proof.
have E x y : syndrome (row_mx M 1%:M) (row_mx x y) = x *m M^T + y.
  by rewrite /syndrome tr_row_mx mul_row_col trmx1 mulmx1.
split=> [[x ->]|/nullP]; first by apply/nullP; rewrite E twice.
by rewrite -[w]hsubmxK E => /eqP; rewrite sum_eq0 => /eqP<-; exists (lsubmx w).
Qed.

Lemma null_space_checked n (V : 'rV['F_2]_n -> Prop) H k b symmetries word :
  ((eliminate n H).1 + k == n)%N ->
  check_bound (check_side n H [::] symmetries) (check_word n H [::] word) (size word) b ->
  (forall w, V w <-> in_null_space (binary_matrix n H) w) -> is_code V k b.
Proof.
move=> /eqP ranks checked same; split.
  exists (kermx (binary_matrix n H)^T) => [|w]; last exact: iff_trans (same w) (null_kernel _ _).
  by rewrite mxrank_ker mxrank_tr (eliminateP _ _).1 -[X in (X - _)%N]ranks addKn.
apply: bound_checked checked => d; first by move/distance_checked=> lower w [/same]; apply: lower.
by case/word_checked=> w [/same ?]; rewrite in_no_rows; exists w.
Qed.

Theorem code_checked role r c matrix k b H symmetries word :
  check_code role r c matrix k b H symmetries word = true -> binary_code role r c matrix k b.
Proof.
rewrite /check_code; case: and3P => // -[shape same ranks] checked; split=> //.
case: role same ranks checked => same ranks checked; apply: null_space_checked ranks checked _.
- by apply: generator_checked same _ => i j; rewrite !mxE.
- by apply: generator_checked same _ => i j; rewrite !mxE.
- by apply: checks_checked same _ => i j; rewrite !mxE.
move=> w; apply: iff_trans (parity_null _ w) _; apply: checks_checked same _ w => i j.
by rewrite mxE /beside_identity /=; case: splitP => l ->; rewrite !mxE // addKn.
Qed.
