(** The test on channels: by every set of vectors, or refuted by a null vector. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete MsrClaim.
From Certify.Checkers Require Import Arithmetic Rows.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Fixpoint every_subset T (l : seq T) k (test : seq T -> bool) {struct l} : bool :=
  if k is fewer.+1 then
    if l is x :: rest then every_subset rest fewer (fun s => test (x :: s)) && every_subset rest k test
    else true
  else test [::].

Lemma every_subsetP S T (f : S -> T) (a : pred S) l test :
  every_subset (map f l) (size (filter a l)) test -> test (map f (filter a l)).
Proof.
elim: l test => //= x l IH test; case: (a x) => /=; first by case/andP => /IH.
by case: (filter a l) (IH test) => //= y s next /andP[_ /next].
Qed.

Fixpoint words p n : seq (seq nat) :=
  if n is n.+1 then let shorter := words p n in [seq a :: w | a <- iota 0 p, w <- shorter]
  else [:: [::]].

Lemma in_words p w : all (gtn p) w -> w \in words p (size w).
Proof.
elim: w => //= a w IH /andP[small /IH listed].
by apply: (allpairs_f (fun a w => a :: w)); rewrite ?mem_iota.
Qed.

Section Channels.
Variables (A : arithmetic) (name : field_name) (how : metric) (n k m : nat).
Let K := k * m.+1.
Let zero := bit A false.
Let one := bit A true.
Implicit Types (ch basis : channel) (g : nat -> nat -> nat -> A).

Definition is_relation p basis (a : nat * seq nat -> nat) : bool :=
  has (fun c => ~~ (p %| a c)) basis &&
  all (fun s => p %| sumn [seq a c * nth 0 c.2 s | c <- basis]) (iota 0 n).

Definition dependent p basis : bool :=
  has (fun w => is_relation p basis (fun c => nth 0 w (index c basis))) (words p (size basis)).

Lemma dependent_sound p basis other : perm_eq basis other -> dependent p basis -> ~ independent n p other.
Proof.
move=> same /hasP[w _ /andP[/hasP[c inside /negP nonzero] /allP null]] free.
apply/nonzero/(free (fun c => nth 0 w (index c basis))); last by rewrite -(perm_mem same).
by move=> s lt_s; rewrite -(perm_big _ same); have := null s; rewrite sumnE big_map mem_iota; apply.
Qed.

Lemma dependent_complete p basis : 0 < p -> ~~ dependent p basis -> independent n p basis.
Proof.
move=> positive none a null c inside; apply: contraNT none => nonzero; apply/hasP.
pose f c := a c %% p; exists (map f basis).
  by rewrite -(size_map f); apply/in_words/allP => _ /mapP[d _ ->]; apply: ltn_pmod.
have at_ d : d \in basis -> nth 0 (map f basis) (index d basis) = f d.
  by move=> listed; rewrite (nth_map d) ?index_mem // nth_index.
apply/andP; split; first by apply/hasP; exists c; rewrite // at_ // /dvdn modn_mod.
apply/allP => s; rewrite mem_iota => /null; rewrite sumnE big_map /dvdn => /eqP total.
apply/eqP; rewrite -[RHS]total -[LHS]modn_summ -[RHS]modn_summ; congr (_ %% _).
by apply: eq_big_seq => d /at_->; rewrite modnMml.
Qed.

Definition has_dependence ch : bool :=
  if how is rank_over p then has (fun t => dependent p [seq c <- ch | c.1 == t]) (iota 0 m.+1)
  else false.

Definition column g (c : nat * seq nat) : seq A :=
  let v := mkseq (fun s => iter (nth 0 c.2 s) (plus one) zero) n in
  let entry u s := if u %/ k <= c.1 then g (c.1 - u %/ k) (u %% k) s else zero in
  mkseq (fun u => foldr (fun s => plus (times (entry u s) (nth zero v s))) zero (iota 0 n)) K.

Definition candidates : channel :=
  let vectors := if how is rank_over p then words p n else unit_vectors n in
  undup [seq (t, v) | t <- iota 0 m.+1, v <- vectors].

Definition passes (chosen : seq (nat * seq nat * seq A)) : bool :=
  let ch := map fst chosen in
  if has_dimensions k m ch then (if spans K (map snd chosen) then true else has_dependence ch)
  else true.

Definition check_channels g : bool := every_subset [seq (c, column g c) | c <- candidates] K passes.

Definition check_lost g ch (x : seq N) : bool :=
  [&& uniq ch, all (fun c => (c.1 <= m) && is_vector how n c.2) ch, has_dimensions k m ch,
      (if how is rank_over p then 0 < p else true) && ~~ has_dependence ch
    & is_null K (map (column g) ch) (map (load A) x)].

(** P holds of the blocks that g stands for. *)
Definition of_entries g (P : forall F : fieldType, (nat -> nat -> nat -> F) -> Prop) : Prop :=
  forall F read value, @models A name F read value ->
  forall G, (forall j r s, value (g j r s) = G j r s) -> P F G.

Lemma column_lists F read value g G ch : @models A name F read value ->
  (forall j r s, value (g j r s) = G j r s) -> size ch = K ->
  lists value (map (column g) ch) (received n k m G ch)^T%R.
Proof.
move=> model same height; apply: tabulates_lists => [|i u]; first by rewrite size_map.
rewrite !mxE /cell (nth_map (0, [::])) ?height // /column nth_mkseq //; cbv zeta.
have natural a : value (iter a (plus one) zero) = a%:R%R.
  by elim: a => [|a IH] /=; rewrite ?(value_plus model) (value_bit model) // IH mulrS.
rewrite -val_enum_ord foldr_map -big_enum /=.
elim: (enum _) => [|s rest IH]; first by rewrite big_nil /= (value_bit model).
rewrite big_cons IH /= (value_plus model) (value_times model) nth_mkseq // natural /generator_entry.
by case: ifP => _; rewrite ?same ?(value_bit model).
Qed.

Theorem msr_by_channels g :
  check_channels g = true -> of_entries g (fun F G => passes_every_channel how n k m G).
Proof.
move=> checked F read value model G same ch [distinct /allP vectors fits free].
have /andP[/eqP height counts] := fits; pose s := [seq c <- candidates | c \in ch].
have reordered : perm_eq s ch.
  apply: uniq_perm => // [|[t v]]; first exact/filter_uniq/undup_uniq.
  rewrite mem_filter; apply: andb_idr => /vectors/andP[early is_v]; rewrite mem_undup.
  apply: (allpairs_f pair); first by rewrite mem_iota.
  by move: is_v; rewrite /is_vector; case: (how) => //= p /andP[/eqP<- /in_words].
have : passes [seq (c, column g c) | c <- s].
  by apply: every_subsetP; rewrite (perm_size reordered) height.
rewrite /passes -!map_comp map_id; cbv zeta; have -> : has_dimensions k m s.
  rewrite /has_dimensions (perm_size reordered) height eqxx andTb.
  by apply: sub_all counts => t; rewrite (seq.permP reordered).
case: ifP => [span _|_]; last first.
  rewrite /has_dependence; case: (how) free => // p free /hasP[t]; rewrite mem_iota => /free holds.
  by case/(dependent_sound (perm_filter _ reordered)).
rewrite -unitmx_tr -row_free_unit; apply/eqP; apply: (spans_rank model _ span) => x.
have := column_lists model same height x.
by rewrite /kills !all_map (perm_all _ reordered).
Qed.

Theorem msr_refuted g ch x :
  check_lost g ch x = true -> of_entries g (fun F G => ~ passes_every_channel how n k m G).
Proof.
case/and5P => distinct vectors fits free null F read value model G same holds.
have /andP[/eqP height _] := fits; apply: (null_rank model (column_lists model same height) null).
rewrite mxrank_tr; apply/mxrank_unit/holds; split=> //; move: free; rewrite /has_dependence.
case: (how) => // p /andP[positive /hasPn none] t early.
by apply: dependent_complete positive (none _ _); rewrite mem_iota.
Qed.

Fixpoint raise (a : A) (e : positive) : A :=
  match e with
  | xH => a
  | xO e => let b := raise a e in times b b
  | xI e => let b := raise a e in times a (times b b)
  end.

Hypothesis served : serves A name.

Theorem msr_given blocks P :
  [&& has_parameters how n k name, size blocks == m.+1 & all (has_shape name k n) blocks] = true ->
  of_entries (fun j r s => load A (nth N0 (nth [::] (nth [::] blocks j) r) s)) P ->
  of_blocks how n k m name blocks P.
Proof.
move=> shape holds; split=> //; apply: served => F read value model.
by apply: (holds _ _ _ model) => j r s; apply: (value_load model).
Qed.

Theorem msr_constructed q rows alpha P :
  [&& has_parameters how n k name, size rows == k, uniq rows, all (gtn n) rows
    & N.ltb alpha (field_size name)] = true ->
  of_entries (fun j r s => iter (n * j + nth 0 rows r + s) (raise^~ q) (load A alpha)) P ->
  of_construction how n k name q rows alpha P.
Proof.
move=> shape holds; split=> //; apply: served => F read value model.
have raiseE a e : value (raise a e) = (value a ^+ nat_of_pos e)%R.
  by elim: e => [e IH|e IH|] //=; rewrite !(value_times model) IH NatTrec.doubleE -addnn ?exprS exprD.
apply: (holds _ _ _ model) => j r s; elim: (_ + s) => [|e IH] /=; first exact: (value_load model).
by rewrite raiseE IH expnSr exprM.
Qed.
End Channels.
