(** Array codes: the columns of every r blocks span the space, or some have a common normal. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete ArrayClaim.
From Certify.Checkers Require Import Arithmetic Rows.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Fixpoint every_subset r (s : seq nat) (test : seq nat -> bool) : bool :=
  match r, s with
  | 0%N, _ => test [::]
  | _, [::] => true
  | k.+1, a :: s => every_subset k s (fun t => test (a :: t)) && every_subset r s test
  end.

Lemma every_subsetP n (blocks : seq nat) test : uniq blocks -> all (fun i => i < n)%N blocks ->
  every_subset (size blocks) (iota 0 n) test -> exists2 t, t =i blocks & test t.
Proof.
move=> distinct /allP small; have same : [seq i <- iota 0 n | i \in blocks] =i blocks.
  by move=> i; rewrite mem_filter mem_iota /=; apply/andb_idr/small.
rewrite -(perm_size (uniq_perm _ distinct same)) ?filter_uniq ?iota_uniq // => checked.
exists [seq i <- iota 0 n | i \in blocks] => //; elim: (iota 0 n) test checked => //= a s IH test.
case: ifP => _ /=; first by case/andP => /IH.
by case: (filter _ s) IH => //= b t IH /andP[_ /IH].
Qed.

Section Blocks.
Variables (A : arithmetic) (K r n : nat).

(** A block is the list of its columns. *)
Implicit Type blocks : seq (seq (seq A)).

Definition gather blocks (chosen : seq nat) := flatten (map (nth [::] blocks) chosen).

Definition check_blocks (fixed : seq (seq A)) blocks : bool :=
  every_subset r (iota 0 n) (fun chosen => spans K (fixed ++ gather blocks chosen)).

Definition check_normal fixed blocks chosen (x : seq N) : bool :=
  [&& uniq chosen, size chosen == r, all (fun i => i < n)%N chosen
    & is_null K (fixed ++ gather blocks chosen) (map (load A) x)].

Lemma kills_gather (F : fieldType) (value : A -> F) x blocks chosen :
  kills value K x (gather blocks chosen) = all (fun i => kills value K x (nth [::] blocks i)) chosen.
Proof. by elim: chosen => //= i chosen <-; rewrite /kills all_cat. Qed.
End Blocks.

Section Given.
Variables (A : arithmetic) (name : field_name) (r n B : nat) (given : table).
Hypothesis served : serves A name.

Definition given_blocks : seq (seq (seq A)) :=
  let rows := loaded A given in
  mkseq (fun i => mkseq (fun j => mkseq (fun l => cell rows l (i * B + j)) (r * B)) B) n.

Lemma given_lists F read value (chosen blocks : seq nat) : @models A name F read value ->
  chosen =i blocks -> all (fun i => i < n)%N blocks ->
  let columns := [set c : 'I_(n * B) | (c %/ B)%N \in blocks] in
  lists value (gather given_blocks chosen)
    (colsub (fun t : 'I_#|columns| => enum_val t) (table_matrix read (r * B) (n * B) given))^T.
Proof.
move=> model same /allP small columns x; set M := _^T.
pose column c := mkseq (fun l => cell (loaded A given) l c) (r * B).
have product t : (M *m \col_k x k) t 0 = dot value (r * B) (column (enum_val t)) x.
  by apply: dot_row => l; rewrite 2!mxE nth_mkseq // (loaded_tabulates model).
rewrite kills_gather (eq_all_r same); split=> [/allP null|/colP null].
  apply/colP => t; rewrite product mxE; have := enum_valP t; rewrite inE => listed.
  have := null _ listed; rewrite nth_mkseq ?small // /kills all_map => /allP/(_ (enum_val t %% B)%N).
  rewrite /= -divn_eq mem_iota /= ltn_mod => killed; apply/eqP/killed.
  by have := leq_ltn_trans (leq0n _) (ltn_ord (enum_val t)); rewrite muln_gt0 => /andP[].
apply/allP => i listed; rewrite nth_mkseq ?small // /kills all_map; apply/allP => j.
rewrite mem_iota /= add0n => lt_j; have pos_B := leq_ltn_trans (leq0n j) lt_j.
have block : ((i * B + j) %/ B = i)%N by rewrite divnMDl // divn_small // addn0.
have lt_c : (i * B + j < n * B)%N by rewrite -ltn_divLR // block small.
have inside : Ordinal lt_c \in columns by rewrite inE /= block.
by have := null (enum_rank_in inside (Ordinal lt_c)); rewrite product enum_rankK_in // mxE => ->.
Qed.

Theorem array_by_blocks :
  has_shape name (r * B)%N (n * B)%N given && check_blocks (r * B)%N r n [::] given_blocks = true ->
  of_matrix name (r * B)%N (n * B)%N given (fun F H => array_mds r n B H).
Proof.
case/andP => shape checked; apply: serves_matrix served shape _ => F read value model.
move=> blocks distinct count small /=; rewrite -mxrank_tr.
move: checked; rewrite /check_blocks -{1}count => /(every_subsetP distinct small)[chosen same].
exact: (spans_rank model (given_lists model same small)).
Qed.

Theorem array_refuted chosen x :
  has_shape name (r * B)%N (n * B)%N given && check_normal (r * B)%N r n [::] given_blocks chosen x = true ->
  of_matrix name (r * B)%N (n * B)%N given (fun F H => ~ array_mds r n B H).
Proof.
case/andP => shape /and4P[distinct /eqP count small null].
apply: serves_matrix served shape _ => F read value model /(_ _ distinct count small) /=.
by rewrite -mxrank_tr; apply: (null_rank model (given_lists model (frefl _) small) null).
Qed.
End Given.
